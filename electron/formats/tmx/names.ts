export const TOOL = 'Termloom';
export const STATUS_PROPERTY = 'x-termloom-status';
/** As memoQ writes it. */
export const DOCUMENT_PROPERTY = 'x-document';
/** For an id with white space in it, which `tuid` may not have. */
export const ID_PROPERTY = 'x-termloom-id';
