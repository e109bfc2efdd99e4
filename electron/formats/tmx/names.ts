export const TOOL = 'Termloom';
export const STATUS_PROPERTY = 'x-termloom-status';
