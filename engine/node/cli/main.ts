import { CommanderError } from 'commander';
import { setLocale } from '../../locale/catalogue';
import { causeOf } from '../failure';
import { systemLocale } from '../system-locale';
import { runProgram } from './program';
import { complain, EXIT, endWhenOutputFails } from './terminal';

function fail(error: unknown): void {
  // Commander has already said what is wrong with the usage.
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.usage;
  else complain(process.env.TSUGIKI_DEBUG && error instanceof Error ? String(error.stack) : causeOf(error));
}

process.on('uncaughtException', (error) => {
  fail(error);
  process.exit();
});
setLocale(systemLocale());
endWhenOutputFails();
runProgram(process.argv.slice(2)).catch(fail);
