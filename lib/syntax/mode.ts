/** The rules by which markup is read and written. */
export type Mode = 'xml' | 'html';
