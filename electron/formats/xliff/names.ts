export const CORE_NAMESPACE = 'urn:oasis:names:tc:xliff:document:2.0';
export const GLOSSARY_NAMESPACE = 'urn:oasis:names:tc:xliff:glossary:2.0';
/** For what XLIFF has no place for: a pair's status, a term's category and the like. */
export const OWN_NAMESPACE = 'urn:termloom:xliff:1';
export const REASON_CATEGORY = 'reason for rejection';
