export type { SubmitProblem as OrderSubmitProblemMapper } from './orders/submit-checks.ts';
