import { main } from './action/main.js';

main(process.env).then((code) => {
  process.exitCode = code;
});
