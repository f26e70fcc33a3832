import { isSecretKey, takeModelKey } from '../support/model-key.js';
import { once } from '../support/once.js';
import { redactor } from './output.js';

/** The first call takes it out of the environment, so that one comes before any command. */
export const modelKey = once((): string | undefined => {
  const key = takeModelKey(process.env);
  if (isSecretKey(key)) redactor.remember(key);
  return key;
});
