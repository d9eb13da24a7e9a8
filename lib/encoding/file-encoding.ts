export interface FileEncoding {
  readonly name: string;
  readonly bom: boolean;
}
