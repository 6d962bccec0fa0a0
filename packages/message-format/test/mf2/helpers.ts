import { MessageFormat } from '../../src/mf2/index.ts';

/** The text without isolation, followed by the type of each error that was reported. */
export function run(source, values = {}, options = {}) {
  const types = [];
  const message = new MessageFormat(source, { bidiIsolation: 'none', ...options });
  const text = message.format(values, ({ type }) => types.push(type));
  return [text, ...types].join(' ! ');
}

export function errorsOf(source, values = {}, options = {}) {
  const errors = [];
  new MessageFormat(source, options).format(values, (error) => errors.push(error));
  return errors;
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}
