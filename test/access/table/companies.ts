import { openTo, withPartner } from '../rows.ts';

export default withPartner('partner-customers:write', openTo([], ['partner_createCompany']));
