import { IsolevelError } from '../../../core/errors.js';

/** What a URL without a port means, as 80 is for http. */
const SCHEME_PORT = 6379;
const FROM_ENVIRONMENT = 'env:';

export interface Address {
  host: string;
  port: number;
  db: number;
  tls: boolean;
  username?: string;
  password?: string;
  /** The URL without user and password, for messages. */
  shown: string;
}

/** Hides the user and password of every Redis URL in `text`, even of one that is malformed. */
export function hidePasswords(text: string): string {
  return text.replace(/(rediss?:\/*).*@/gi, '$1***@');
}

function urlIn(name: string, given: unknown): unknown {
  if (typeof given !== 'string' || !/^env:\w+$/.test(given)) return given;
  const variable = given.slice(FROM_ENVIRONMENT.length);
  if (process.env[variable]) return process.env[variable];
  throw new IsolevelError(
    'bad-argument',
    `${name} names the environment variable ${variable}, which is not set`,
  );
}

function parse(text: string): Address | undefined {
  const url = new URL(text);
  const isRedis = url.protocol === 'redis:' || url.protocol === 'rediss:';
  if (!isRedis || !url.hostname || url.port === '0') return undefined;
  if (url.search || url.hash || !/^(\/\d{0,9})?$/.test(url.pathname)) return undefined;
  return {
    host: url.hostname.replace(/^\[(.*)\]$/, '$1'),
    port: url.port ? Number(url.port) : SCHEME_PORT,
    db: Number(url.pathname.slice(1)),
    tls: url.protocol === 'rediss:',
    username: decodeURIComponent(url.username) || undefined,
    password: decodeURIComponent(url.password) || undefined,
    shown: `${url.protocol}//${url.host}${url.pathname}`,
  };
}

/** Reads a Redis URL, or `env:NAME` for the one in an environment variable. */
export function readAddress(name: string, given: unknown): Address {
  const text = urlIn(name, given);
  try {
    const address = typeof text === 'string' ? parse(text) : undefined;
    if (address) return address;
  } catch {
    // The parser's own error quotes the URL.
  }
  throw new IsolevelError(
    'bad-argument',
    `${name} must be redis://[user:password@]host[:port][/db] with the password percent-encoded, ` +
      'the same with rediss://, or env:NAME (the value is not shown, as it may hold a password)',
  );
}
