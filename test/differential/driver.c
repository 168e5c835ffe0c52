/* Runs the calls on standard input against the C libcgraph, and prints one line of answers for each.
 * calls.mjs has the same calls on agdot. Objects are named by their sequence numbers. */
#include <cgraph.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST 4096

static void *objects[3][MOST];
static char words[6][64];

static int kind_of(void *object) { return AGTYPE(object) == AGINEDGE ? AGEDGE : (int)AGTYPE(object); }
static int number(int i) { return atoi(words[i]); }
static Agraph_t *graph(int i) { return objects[AGRAPH][number(i)]; }
static Agnode_t *node(int i) { return objects[AGNODE][number(i)]; }
static Agedge_t *edge(int i) { return objects[AGEDGE][number(i)]; }

/* An object is its kind and its number: 1:7 is node 7. */
static void *object(int i) { return objects[words[i][0] - '0'][atoi(words[i] + 2)]; }

/* A string is '=' and its text; anything else is NULL. */
static char *string(int i) { return words[i][0] == '=' ? words[i] + 1 : NULL; }

static void put_number(long value) { printf(" %ld", value); }
static void put_string(const char *text) { text ? printf(" =%s", text) : printf(" -"); }

static void put_object(void *found) {
  if (!found) { printf(" -"); return; }
  int kind = kind_of(found);
  objects[kind][AGSEQ(found)] = kind == AGEDGE ? AGMKOUT((Agedge_t *)found) : found;
  printf(" %d:%d", kind, (int)AGSEQ(found));
}

static void put_symbol(Agsym_t *symbol) {
  if (!symbol) { printf(" -"); return; }
  printf(" %s#%d", symbol->name, symbol->id);
  put_string(symbol->defval);
}

static void put_values(void *of) {
  for (Agsym_t *s = NULL; (s = agnxtattr(agroot(of), kind_of(of), s));) put_string(agxget(of, s));
}

static void put_name(void *of) {
  char *name = agnameof(of);
  put_string(name && name[0] != '%' ? name : NULL);
}

static int by_sequence(const void *a, const void *b) {
  return (int)AGSEQ(*(Agraph_t *const *)a) - (int)AGSEQ(*(Agraph_t *const *)b);
}

static void put_graph(Agraph_t *g) {
  put_name(g);
  put_number(agnnodes(g));
  put_number(agnedges(g));
  put_number(agnsubg(g));
  put_values(g);
  for (int kind = AGRAPH; kind <= AGEDGE; kind++)
    for (Agsym_t *s = NULL; (s = agnxtattr(g, kind, s));) put_symbol(s);
  for (Agnode_t *n = aglstnode(g); n; n = agprvnode(g, n)) put_object(n);
  for (Agnode_t *n = agfstnode(g); n; n = agnxtnode(g, n)) {
    put_name(n);
    put_values(n);
    put_number(agdegree(g, n, 1, 0));
    put_number(agdegree(g, n, 1, 1));
    put_number(agcountuniqedges(g, n, 1, 1));
    for (Agedge_t *e = agfstout(g, n); e; e = agnxtout(g, e)) { put_object(e); put_name(e); put_values(e); }
    for (Agedge_t *e = agfstin(g, n); e; e = agnxtin(g, e)) { put_object(agtail(e)); put_object(e); }
    for (Agedge_t *e = agfstedge(g, n); e; e = agnxtedge(g, e, n)) put_object(e);
  }
  /* This release orders subgraphs by the address of their names. */
  Agraph_t **children = calloc((size_t)agnsubg(g) + 1, sizeof *children);
  int count = 0;
  for (Agraph_t *s = agfstsubg(g); s; s = agnxtsubg(s)) children[count++] = s;
  qsort(children, (size_t)count, sizeof *children, by_sequence);
  for (int i = 0; i < count; i++) { put_object(children[i]); put_graph(children[i]); }
  free(children);
}

static void put_event(const char *what, Agraph_t *g, Agobj_t *of, void *state) {
  printf(" %s%s@%d", (char *)state, what, (int)AGSEQ(g));
  printf(",%d:%d", kind_of(of), (int)AGSEQ(of));
}
static void on_insert(Agraph_t *g, Agobj_t *of, void *state) { put_event("ins", g, of, state); }
static void on_delete(Agraph_t *g, Agobj_t *of, void *state) { put_event("del", g, of, state); }
static void on_modify(Agraph_t *g, Agobj_t *of, void *state, Agsym_t *symbol) {
  put_event("mod", g, of, state);
  printf(",%s", symbol->name);
}

static Agcbdisc_t watchers[2] = {
    {{on_insert, NULL, NULL}, {on_insert, on_modify, on_delete}, {on_insert, on_modify, on_delete}},
    {{NULL, NULL, NULL}, {on_insert, NULL, NULL}, {NULL, on_modify, on_delete}},
};

#define IS(name) (strcmp(words[0], name) == 0)

static void run(void) {
  if (IS("open")) {
    Agdesc_t kinds[] = {Agdirected, Agundirected, Agstrictdirected, Agstrictundirected};
    Agdesc_t kind = kinds[number(1)];
    kind.no_loop = number(2) != 0;
    put_object(agopen("G", kind, NULL));
    put_number(agissimple(objects[AGRAPH][0]));
  }
  else if (IS("push")) agpushdisc(graph(1), &watchers[number(2)], number(2) ? "B" : "A");
  else if (IS("pop")) put_number(agpopdisc(graph(1), &watchers[number(2)]));
  else if (IS("subg")) put_object(agsubg(graph(1), string(2), number(3)));
  else if (IS("node")) put_object(agnode(graph(1), string(2), number(3)));
  else if (IS("edge")) put_object(agedge(graph(1), node(2), node(3), string(4), number(5)));
  else if (IS("linked")) put_number(agedge(graph(1), node(2), node(3), NULL, 0) != NULL);
  else if (IS("subnode")) put_object(agsubnode(graph(1), node(2), number(3)));
  else if (IS("subedge")) put_object(agsubedge(graph(1), edge(2), number(3)));
  else if (IS("delnode")) put_number(agdelnode(graph(1), node(2)));
  else if (IS("deledge")) put_number(agdeledge(graph(1), edge(2)));
  else if (IS("close")) put_number(agclose(graph(1)));
  else if (IS("contains")) put_number(agcontains(graph(1), object(2)) != 0);
  else if (IS("attr")) put_symbol(agattr(graph(1), number(2), string(3), string(4)));
  else if (IS("get")) put_string(agget(object(1), string(2)));
  else if (IS("set")) put_number(agset(object(1), string(2), string(3)));
  else if (IS("safeset")) put_number(agsafeset(object(1), string(2), string(3), string(4)));
  else if (IS("copyattr")) put_number(agcopyattr(object(1), object(2)));
  else if (IS("bindrec")) put_number(agbindrec(object(1), string(2), number(3) * 32, 0) != NULL);
  else if (IS("delrec")) put_number(agdelrec(object(1), string(2)));
  else if (IS("dump")) put_graph(graph(1));
  else { fprintf(stderr, "unknown call %s\n", words[0]); exit(2); }
}

int main(void) {
  char line[512];
  while (fgets(line, sizeof line, stdin)) {
    sscanf(line, "%63s %63s %63s %63s %63s %63s", words[0], words[1], words[2], words[3], words[4], words[5]);
    run();
    putchar('\n');
    fflush(stdout);
  }
  return 0;
}
