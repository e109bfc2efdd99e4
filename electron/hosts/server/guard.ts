import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { generateCookie, getCookie } from 'hono/cookie';
import { refusal } from '../replies.ts';

const NO_TOKEN = 'Termloom has been started again, or this address is incomplete. Open the address that it printed.';

export function newToken(): string {
  return randomBytes(24).toString('hex');
}

function isToken(given: string | undefined, token: string): boolean {
  const [a, b] = [Buffer.from(given ?? ''), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/**
 * Lets in only the page that was opened with this launch's token. The Host check stops DNS rebinding; the Origin
 * check stops pages on other ports of this computer, to which the browser would lend the cookie.
 */
export function guard(port: number, token: string): MiddlewareHandler {
  const hosts = ['127.0.0.1', 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  // Cookies ignore ports, so two launches would otherwise overwrite each other's.
  const cookie = `termloom-${port}`;

  return async (context, next) => {
    const { host = '', origin } = context.req.header();
    if (!hosts.includes(host)) return refusal('forbidden', 'Termloom answers only at its own address.');
    if (origin !== undefined && origin !== `http://${host}`) {
      return refusal('forbidden', 'Termloom answers only its own page.');
    }
    const inAddress = isToken(context.req.query('token'), token);
    if (!inAddress && !isToken(getCookie(context, cookie), token)) {
      return context.req.path === '/' ? context.text(NO_TOKEN, 403) : refusal('forbidden', NO_TOKEN);
    }
    await next();
    if (inAddress) context.header('Set-Cookie', generateCookie(cookie, token, { httpOnly: true, sameSite: 'Strict' }));
    return undefined;
  };
}
