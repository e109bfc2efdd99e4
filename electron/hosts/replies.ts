import type { ErrorCode } from '../../shared/errors.ts';
import type { Reply } from '../../shared/protocol.ts';

const STATUS: Partial<Record<ErrorCode, number>> = { forbidden: 403, 'not-found': 404, internal: 500 };

export function success(value: unknown): Response {
  return Response.json({ ok: true, value } satisfies Reply);
}

/** For a request that never reached the engine. */
export function refusal(code: ErrorCode, message: string): Response {
  return Response.json({ ok: false, error: { code, message } } satisfies Reply, { status: STATUS[code] ?? 400 });
}
