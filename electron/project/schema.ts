/** "TLOM" */
export const APPLICATION_ID = 0x544c4f4d;

/**
 * Today's format. A change to it needs a step in `migrations.ts`.
 *
 * Columns named `revision` count up with each change of a row, so that a reader in another thread or process can
 * ask what changed since it last looked. Such rows are emptied, never deleted.
 */
export const SCHEMA = `
CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;

-- A split or a merge changes the numbers of all later pairs. The slot, their place in pair_words, stays.
CREATE TABLE pairs (
  no INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  source TEXT NOT NULL,
  target TEXT NOT NULL,
  digest INTEGER NOT NULL,
  document TEXT,
  slot INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX pairs_by_digest ON pairs (digest);
CREATE INDEX pairs_by_document ON pairs (document) WHERE document IS NOT NULL;
CREATE UNIQUE INDEX pairs_by_slot ON pairs (slot);

-- What was kept from pairing two documents, as JSON, and how many of its rows are still to be reviewed.
CREATE TABLE pairings (pair INTEGER PRIMARY KEY REFERENCES pairs, doubts INTEGER NOT NULL, body TEXT NOT NULL) STRICT;
CREATE INDEX pairings_in_doubt ON pairings (pair) WHERE doubts > 0;
-- The documents that were paired, by a hash of their sentences, so that none is imported twice.
CREATE TABLE paired_documents (hash TEXT PRIMARY KEY, name TEXT NOT NULL) STRICT, WITHOUT ROWID;

-- Pairs as they were before a split or a merge, and a pair near which their text is now. Older files still name them.
CREATE TABLE former_pairs (
  id TEXT NOT NULL,
  digest INTEGER NOT NULL,
  near INTEGER NOT NULL,
  PRIMARY KEY (id, digest)
) STRICT, WITHOUT ROWID;
CREATE INDEX former_pairs_by_digest ON former_pairs (digest);

-- The texts as imported, of the pairs that were corrected.
CREATE TABLE originals (
  pair INTEGER PRIMARY KEY REFERENCES pairs,
  source TEXT NOT NULL,
  target TEXT NOT NULL,
  digest INTEGER NOT NULL
) STRICT;
CREATE INDEX originals_by_digest ON originals (digest);

-- Derived: the folded words of each pair, and each stem that a form may have.
CREATE VIRTUAL TABLE pair_words USING fts5 (source, target, content = '', columnsize = 0, tokenize = 'ascii');
CREATE TABLE word_forms (
  side TEXT NOT NULL,
  stem TEXT NOT NULL,
  form TEXT NOT NULL,
  PRIMARY KEY (side, stem, form)
) STRICT, WITHOUT ROWID;

CREATE TABLE annotators (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL UNIQUE,
  position INTEGER,
  assistance TEXT
) STRICT;

-- One annotator's work on one pair. The id gives the order in which pairs were first worked on.
CREATE TABLE annotations (
  id INTEGER PRIMARY KEY,
  annotator INTEGER NOT NULL REFERENCES annotators,
  pair INTEGER NOT NULL REFERENCES pairs,
  status TEXT NOT NULL,
  revision INTEGER NOT NULL,
  body TEXT NOT NULL,
  UNIQUE (annotator, pair)
) STRICT;
CREATE INDEX annotations_by_status ON annotations (annotator, status, pair);
CREATE INDEX annotations_by_revision ON annotations (annotator, revision);

CREATE TABLE time_spent (
  annotator INTEGER NOT NULL REFERENCES annotators,
  pair INTEGER NOT NULL REFERENCES pairs,
  seconds REAL NOT NULL,
  PRIMARY KEY (annotator, pair)
) STRICT, WITHOUT ROWID;

-- What one owner (an annotator, 0 for the glossaries, or -2 for the mined glossary) holds on one folded wording.
-- The stance is entered; the marks, skips and usage are derived from the annotations.
CREATE TABLE termbank (
  source_key TEXT NOT NULL,
  target_key TEXT NOT NULL,
  owner INTEGER NOT NULL,
  source TEXT NOT NULL,
  target TEXT NOT NULL,
  stance TEXT,
  listed INTEGER NOT NULL,
  rejected INTEGER NOT NULL,
  marks INTEGER NOT NULL,
  skips INTEGER NOT NULL,
  usage TEXT,
  searchable TEXT NOT NULL,
  revision INTEGER NOT NULL,
  PRIMARY KEY (source_key, target_key, owner)
) STRICT, WITHOUT ROWID;
CREATE INDEX termbank_by_target ON termbank (target_key, source_key);
CREATE INDEX termbank_by_revision ON termbank (owner, revision);

-- Derived: the stems of each wording's source term and listed synonyms.
CREATE TABLE termbank_stems (
  stem TEXT NOT NULL,
  source_key TEXT NOT NULL,
  target_key TEXT NOT NULL,
  PRIMARY KEY (stem, source_key, target_key)
) STRICT, WITHOUT ROWID;

-- Derived: where each wording is marked, and how often each category is used.
CREATE TABLE occurrences (
  annotator INTEGER NOT NULL,
  source_key TEXT NOT NULL,
  target_key TEXT NOT NULL,
  pair INTEGER NOT NULL,
  PRIMARY KEY (annotator, source_key, target_key, pair)
) STRICT, WITHOUT ROWID;
CREATE TABLE categories (
  annotator INTEGER NOT NULL,
  name TEXT NOT NULL,
  uses INTEGER NOT NULL,
  PRIMARY KEY (annotator, name)
) STRICT, WITHOUT ROWID;

-- The adjudicator's rulings on one pair, as a JSON list.
CREATE TABLE rulings (
  pair INTEGER PRIMARY KEY REFERENCES pairs,
  revision INTEGER NOT NULL,
  body TEXT NOT NULL
) STRICT;
CREATE INDEX rulings_by_revision ON rulings (revision);

-- Parallel text that is only for learning the word alignment. Ids are never used again.
CREATE TABLE extra_pairs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  origin TEXT NOT NULL,
  source TEXT NOT NULL,
  target TEXT NOT NULL
) STRICT;

-- A cache: what the suggestions have learnt. The stamp says from what.
CREATE TABLE models (name TEXT PRIMARY KEY, stamp TEXT NOT NULL, data BLOB NOT NULL) STRICT;

-- Machine translation systems and their outputs. Ids are never used again.
CREATE TABLE systems (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  into_side TEXT NOT NULL,
  warnings TEXT NOT NULL
) STRICT;
CREATE TABLE outputs (
  system INTEGER NOT NULL REFERENCES systems ON DELETE CASCADE,
  pair INTEGER NOT NULL REFERENCES pairs,
  text TEXT NOT NULL,
  PRIMARY KEY (system, pair)
) STRICT, WITHOUT ROWID;

-- The user's synonym lists and phrase tables, as JSON rows of words.
CREATE TABLE word_lists (
  into_side TEXT NOT NULL,
  kind TEXT NOT NULL,
  name TEXT NOT NULL,
  body TEXT NOT NULL,
  PRIMARY KEY (into_side, kind)
) STRICT;
-- Words from the outputs that are not to be offered as variants again.
CREATE TABLE dismissed_variants (key TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

-- One judge's classes for the terms in one output, as a JSON list. They go with the last system that has that output.
CREATE TABLE judgements (
  annotator INTEGER NOT NULL REFERENCES annotators,
  pair INTEGER NOT NULL REFERENCES pairs,
  into_side TEXT NOT NULL,
  output TEXT NOT NULL,
  revision INTEGER NOT NULL,
  body TEXT NOT NULL,
  UNIQUE (annotator, pair, into_side, output)
) STRICT;
CREATE INDEX judgements_by_revision ON judgements (annotator, revision);
CREATE TRIGGER judgements_go_with_systems AFTER DELETE ON systems BEGIN
  DELETE FROM judgements WHERE NOT EXISTS (
    SELECT 1 FROM systems CROSS JOIN outputs ON system = id
    WHERE outputs.pair = judgements.pair AND systems.into_side = judgements.into_side AND text = judgements.output
  );
END;

-- Each annotator's last search for term pairs: what it read, and the pairs, best first.
CREATE TABLE searches (annotator INTEGER PRIMARY KEY REFERENCES annotators, body TEXT NOT NULL) STRICT;
CREATE TABLE found_pairs (
  annotator INTEGER NOT NULL REFERENCES annotators,
  rank INTEGER NOT NULL,
  source TEXT NOT NULL,
  target TEXT NOT NULL,
  key TEXT NOT NULL,
  body TEXT NOT NULL,
  PRIMARY KEY (annotator, rank)
) STRICT;
-- By folded wording, so that they outlast the search.
CREATE TABLE found_verdicts (
  annotator INTEGER NOT NULL REFERENCES annotators,
  key TEXT NOT NULL,
  verdict TEXT NOT NULL,
  PRIMARY KEY (annotator, key)
) STRICT, WITHOUT ROWID;

CREATE TABLE history (
  id INTEGER PRIMARY KEY,
  annotator INTEGER NOT NULL REFERENCES annotators,
  undone INTEGER NOT NULL,
  label TEXT NOT NULL,
  steps TEXT NOT NULL
) STRICT;
CREATE INDEX history_by_annotator ON history (annotator, undone, id);
`;
