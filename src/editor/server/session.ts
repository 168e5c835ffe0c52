// The protocol's order of events: initialize, then the work, then shutdown and exit.
import {
  type Connection,
  type ConnectionOptions,
  ErrorCodes,
  LSPErrorCodes,
  Message,
  type RequestMessage,
  ResponseError,
} from 'vscode-languageserver';

type Stage = 'new' | 'working' | 'shut down';

/** A request that comes out of order is sent on under this name, to a handler that refuses it. */
const OUT_OF_ORDER = 'agdot/outOfOrder';

export function cancelled(): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestCancelled, 'the request was cancelled');
}

/** Makes a connection that answers requests out of order, and those that are cancelled in its queue, with errors. */
export function openSession(connect: (options: ConnectionOptions) => Connection): Connection {
  let stage: Stage = 'new';

  function admitted(request: RequestMessage): RequestMessage {
    const isInOrder = stage === (request.method === 'initialize' ? 'new' : 'working');
    if (!isInOrder) return { ...request, method: OUT_OF_ORDER, params: {} };
    stage = request.method === 'shutdown' ? 'shut down' : 'working';
    return request;
  }

  function handleMessage(message: Message, next: (message: Message) => void): void {
    const isDropped = Message.isNotification(message) && stage !== 'working' && message.method !== 'exit';
    if (isDropped) return;
    next(Message.isRequest(message) ? admitted(message) : message);
  }

  const connection = connect({
    messageStrategy: { handleMessage },
    connectionStrategy: {
      cancelUndispatched: () => ({ jsonrpc: '2.0', id: null, error: cancelled().toJson() }),
    },
  });
  connection.onRequest(OUT_OF_ORDER, () => refusalAt(stage));
  return connection;
}

function refusalAt(stage: Stage): ResponseError {
  if (stage === 'new') return new ResponseError(ErrorCodes.ServerNotInitialized, 'send initialize first');
  const cause = stage === 'working' ? 'the server is initialized already' : 'the server has been shut down';
  return new ResponseError(ErrorCodes.InvalidRequest, cause);
}
