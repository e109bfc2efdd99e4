import Database from 'better-sqlite3';
import type { Backup } from '../../../shared/backups.ts';
import { areDifferent, identityOf, type Identity } from '../identity.ts';
import { backupFile, listBackups } from './folder.ts';

export function identityOfFile(file: string, { readonly }: { readonly: boolean }): Identity | undefined {
  let database: Database.Database | undefined;
  try {
    database = new Database(file, { readonly, fileMustExist: true });
    return identityOf(database.exec('PRAGMA trusted_schema = OFF'));
  } catch {
    return undefined;
  } finally {
    database?.close();
  }
}

/**
 * Newest first, and without those of another project that had this name, which are neither offered nor rotated out.
 * A project that cannot be read has no identity, and is offered them all.
 */
export function ownBackups(path: string, identity: Identity | undefined): Backup[] {
  const isOwn = ({ id }: Backup): boolean =>
    !areDifferent(identity, identityOfFile(backupFile(path, id), { readonly: true }));
  return identity ? listBackups(path).filter(isOwn) : listBackups(path);
}
