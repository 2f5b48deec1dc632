import { bytes, text } from "../engine/arguments.js";
import { GAME_FOLDER, SAVES_FOLDER } from "../engine/files.js";
import { files } from "../engine/game-files.js";

export class FileSystem {
  static load(path: unknown): Uint8Array {
    return files.load(text(path, "file path"));
  }

  static save(path: unknown, contents: unknown): void {
    files.save(text(path, "file path"), bytes(contents, "file data"));
  }

  static doesFileExist(path: unknown): boolean {
    return files.find(text(path, "file path")) !== undefined;
  }

  static doesDirectoryExist(path: unknown): boolean {
    return files.hasFolder(text(path, "dir path"));
  }

  static listFiles(path: unknown): string[] {
    return files.list(text(path, "dir path"), "files");
  }

  static listDirectories(path: unknown): string[] {
    return files.list(text(path, "dir path"), "folders");
  }

  static createDirectory(path: unknown): void {
    files.makeFolder(text(path, "dir path"));
  }

  static basePath(): string {
    return GAME_FOLDER;
  }

  static prefPath(organisation: unknown, name: unknown): string {
    const path = `${SAVES_FOLDER}${text(organisation, "organisation")}/${text(name, "application name")}/`;
    files.assumeFolder(path);
    return path;
  }
}
