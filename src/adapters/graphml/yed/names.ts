// Graphviz's nearest to each of yEd's shapes, arrows and lines.
import { wordPairs } from '../../../vocabulary/words.js';

export const SHAPES = wordPairs(`rectangle:box roundrectangle:box rectangle3d:box3d ellipse:ellipse diamond:diamond
  hexagon:hexagon hexagon2:hexagon octagon:octagon parallelogram:parallelogram parallelogram2:parallelogram
  shearedrectangle:parallelogram shearedrectangle2:parallelogram triangle:triangle triangle2:invtriangle
  trapezoid:trapezium trapezoid2:invtrapezium trapez:trapezium trapez2:invtrapezium star5:star star6:star star8:star
  fatarrow:rarrow fatarrow2:larrow pill:box`);

/** By a generic node's `configuration`, after `com.yworks.`. The others are boxes. */
export const CONFIGURATIONS = wordPairs(`flowchart.start1:ellipse flowchart.start2:circle flowchart.decision:diamond
  flowchart.data:parallelogram flowchart.dataBase:cylinder flowchart.directData:cylinder flowchart.storedData:cylinder
  flowchart.sequentialData:circle flowchart.document:note flowchart.card:note flowchart.annotation:note
  flowchart.paperType:note flowchart.manualInput:parallelogram flowchart.manualOperation:invtrapezium
  flowchart.preparation:hexagon flowchart.display:hexagon flowchart.loopLimit:house flowchart.loopLimitEnd:invhouse
  flowchart.onPageReference:circle flowchart.offPageReference:invhouse flowchart.cloud:ellipse
  flowchart.predefinedProcess:component
  bpmn.Event:circle bpmn.Gateway:diamond bpmn.Artifact:note bpmn.Conversation:hexagon
  entityRelationship.attribute:ellipse entityRelationship.relationship:diamond`);

/** The shapes and configurations that are boxes with round corners. */
export const ROUNDED = /^(?:roundrectangle|pill|ShinyPlate|Bevel)|\.(?:terminator|delay|Activity)\b/;

export const ARROWS = wordPairs(`standard:normal default:normal delta:normal triangle:normal short:normal convex:normal
  stealth:normal white_delta:onormal plain:vee concave:vee simple:vee open:vee diamond:diamond white_diamond:odiamond
  circle:dot ellipse:dot transparent_circle:odot dash:nonetee skewed_dash:nonetee cross:nonetee t_shape:tee
  crows_foot_one:nonetee crows_foot_many:crow crows_foot_optional:noneodot crows_foot_one_mandatory:noneteetee
  crows_foot_many_mandatory:crowtee crows_foot_one_optional:noneteeodot crows_foot_many_optional:crowodot`);

export const LINE_STYLES = wordPairs('dashed:dashed dotted:dotted dashed_dotted:dashed');
