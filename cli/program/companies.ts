import { Option, type Command } from 'commander';
import type { ContactFlags } from '../commands/companies.ts';
import { settingsOf, withShopFlags } from './flags.ts';

export function addCompanyCommands(program: Command): void {
  const companies = program.command('companies').description('manage business customers');
  const roles = new Option('--role <roles...>', 'what they may do')
    .choices(['buyer', 'approver', 'administrator'])
    .makeOptionMandatory();

  withShopFlags(companies.command('add-contact <company> <email>'))
    .description('let a registered customer join the company with this ID')
    .addOption(roles)
    .option('--limit <amount>', 'the most that an order may cost without approval, like 250.00')
    .option('--currency <code>', "of the limit (default: the first channel's)")
    .action(async (company: string, email: string, flags: ContactFlags, command: Command) => {
      const { addCompanyContact } = await import('../commands/companies.ts');
      await addCompanyContact(settingsOf(command), company, email, flags);
    });
}
