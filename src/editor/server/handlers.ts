import {
  type CancellationToken,
  LSPErrorCodes,
  ResponseError,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from 'vscode-languageserver';
import type { Settings } from '../../node/project/settings.js';
import type { Analysis } from '../analysis.js';
import { cancelled } from './session.js';
import type { Workspace } from './workspace.js';

interface AboutDocument {
  textDocument: TextDocumentIdentifier;
}

type Handler<Params, Result> = (params: Params, token: CancellationToken) => Promise<Result | null>;

/** From this length on, work on a text takes long enough to ask first whether it is still wanted. */
const LONG_TEXT = 100_000;
/** Enough for the messages that have arrived to be read. */
const CATCH_UP_MILLISECONDS = 10;

/** Makes the handlers of requests from features. They answer null about a document that is not open. */
export class Handlers {
  constructor(private readonly workspace: Workspace) {}

  analysed<Params extends AboutDocument, Result>(
    answer: (analysis: Analysis, params: Params) => Result,
  ): Handler<Params, Result> {
    return async (params, token) => {
      const analysis = await this.workspace.analysisOf(params.textDocument.uri);
      if (!analysis) return null;
      await this.throwIfOutdated(analysis, token);
      return answer(analysis, params);
    };
  }

  atCursor<Params extends TextDocumentPositionParams, Result>(
    answer: (analysis: Analysis, offset: number, params: Params) => Result,
  ): Handler<Params, Result | null> {
    return this.analysed((analysis, params) => {
      const place = analysis.placeAt(analysis.document.offsetAt(params.position));
      return place && answer(place.analysis, place.offset, params);
    });
  }

  configured<Params extends AboutDocument, Result>(
    answer: (analysis: Analysis, settings: Settings, params: Params) => Result | Promise<Result>,
  ): Handler<Params, Result> {
    return async (params, token) => {
      const analysis = await this.workspace.analysisOf(params.textDocument.uri);
      if (!analysis) return null;
      // A faulty configuration is among the document's diagnostics.
      const settings = await this.workspace.settingsOf(analysis).catch(() => null);
      await this.throwIfOutdated(analysis, token);
      return settings && answer(analysis, settings, params);
    };
  }

  /** Throws the protocol's error if the request has been cancelled, or if a long text has been changed since. */
  private async throwIfOutdated(analysis: Analysis, token: CancellationToken): Promise<void> {
    const isLong = analysis.text.length >= LONG_TEXT;
    if (isLong) await new Promise((resolve) => setTimeout(resolve, CATCH_UP_MILLISECONDS));
    if (token.isCancellationRequested) throw cancelled();
    if (isLong && !this.workspace.isCurrent(analysis)) {
      throw new ResponseError(LSPErrorCodes.ContentModified, 'the document has changed');
    }
  }
}
