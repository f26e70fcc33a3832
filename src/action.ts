import { main } from './action/main.js';

// Node exits with 0 once nothing is left to wait for, even if no verdict was reached.
process.exitCode = 1;

main(process.env).then((code) => {
  process.exitCode = code;
});
