import { defineMessages } from '../locale/catalogue';

/** Why a system call failed, by its code. Each is a clause, for a sentence that says what was tried. */
export const causes = defineMessages({
  ENOENT: { en: 'there is no such file or folder', ja: 'そのようなファイルやフォルダーはありません' },
  EACCES: { en: 'permission is denied', ja: 'アクセス権がありません' },
  EPERM: { en: 'permission is denied', ja: 'アクセス権がありません' },
  EROFS: { en: 'the disk is read-only', ja: 'ディスクが読み取り専用です' },
  ENOSPC: { en: 'the disk is full', ja: 'ディスクに空きがありません' },
  EDQUOT: { en: 'the disk quota is used up', ja: 'ディスクの割り当てを使い切っています' },
  EFBIG: {
    en: 'the disk has no room for a file of this size',
    ja: 'この大きさのファイルはディスクに置けません',
  },
  EISDIR: { en: 'it is a folder, not a file', ja: 'ファイルではなくフォルダーです' },
  ENOTDIR: {
    en: 'part of the path is a file, not a folder',
    ja: 'パスの途中がフォルダーではなくファイルです',
  },
  EEXIST: { en: 'a file is in the way', ja: '同じ名前のファイルがあります' },
  EBUSY: { en: 'another program is using it', ja: 'ほかのプログラムが使用中です' },
  ENAMETOOLONG: { en: 'the name is too long', ja: '名前が長すぎます' },
  ELOOP: { en: 'its links go round in a circle', ja: 'リンクが循環しています' },
  EMFILE: { en: 'too many files are open', ja: '開いているファイルが多すぎます' },
  EIO: { en: 'the disk reports a fault', ja: 'ディスクに障害があります' },
  EADDRINUSE: { en: 'the port is in use', ja: 'ポートが使用中です' },
  ERR_WORKER_OUT_OF_MEMORY: { en: 'it ran out of memory', ja: 'メモリーが足りなくなりました' },
});
