// Talks to a reference in a child process: a JSON line in, a JSON line out.
import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import type { Answers, Question, Value } from '@isoform/cases/question';

/** The command that starts a reference, or why this machine has none. */
export type Launch = { readonly command: readonly [string, ...string[]] } | { readonly missing: string };

interface Reply {
  readonly calls?: readonly (readonly [string, Value, Value])[];
  readonly throws?: true;
  /** Why the reference has no way to be asked this. */
  readonly unasked?: string;
}

interface Session {
  readonly child: ChildProcessByStdio<Writable, Readable, Readable>;
  readonly replies: AsyncIterator<string>;
  answered: number;
}

const REPLY_TIMEOUT_MS = 20_000;
/** The ICU bindings never free what they make, so a process serves only so many questions. */
const QUESTIONS_PER_PROCESS = 20_000;

/** JDK 25 prints this hundreds of times in a run, since some questions use such IDs on purpose. */
const EXPECTED_WARNING = /^WARNING: Use of the three-letter time zone ID/;

function answersIn(reply: Reply, { calls }: Question): Answers | undefined {
  if (reply.unasked) return undefined;
  return reply.throws ? calls.map(() => ({ $throws: true })) : reply.calls?.map(([, , answer]) => answer);
}

export class Oracle {
  readonly #command: readonly [string, ...string[]];
  #session: Session | undefined;

  constructor(command: readonly [string, ...string[]]) {
    this.#command = command;
  }

  /** A question that the reference cannot take, or that crashes or hangs it, gets `undefined`. */
  async ask(questions: readonly Question[]): Promise<(Answers | undefined)[]> {
    if (this.#session && this.#session.answered > QUESTIONS_PER_PROCESS) this.close();
    const results: (Answers | undefined)[] = [];
    while (results.length < questions.length) {
      this.#session ??= this.#start();
      const session = this.#session;
      const pending = questions.slice(results.length);
      session.child.stdin.write(pending.map((question) => `${JSON.stringify(question)}\n`).join(''));
      for (const question of pending) {
        const reply = await this.#nextReply(session);
        results.push(reply && answersIn(reply, question));
        if (!reply) break;
      }
    }
    return results;
  }

  close(): void {
    this.#session?.child.kill('SIGKILL');
    this.#session = undefined;
  }

  #start(): Session {
    const [program, ...args] = this.#command;
    const child = spawn(program, args, { stdio: 'pipe' });
    createInterface({ input: child.stderr }).on('line', (line) => {
      if (!EXPECTED_WARNING.test(line)) console.error(line);
    });
    // A crash shows as the end of the replies; the broken pipe adds nothing to that.
    child.stdin.on('error', () => {});
    return { child, replies: createInterface({ input: child.stdout })[Symbol.asyncIterator](), answered: 0 };
  }

  async #nextReply(session: Session): Promise<Reply | undefined> {
    const timer = setTimeout(() => session.child.kill('SIGKILL'), REPLY_TIMEOUT_MS);
    const { done, value } = await session.replies.next();
    clearTimeout(timer);
    // A reference that was ended may have written half a line.
    if (done || session.child.killed) {
      this.close();
      return undefined;
    }
    session.answered++;
    return JSON.parse(value);
  }
}
