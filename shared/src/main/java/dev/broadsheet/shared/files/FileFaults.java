package dev.broadsheet.shared.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Java's file errors often say no more than the file's name. */
public final class FileFaults {
  private FileFaults() {}

  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "this user has no access to " + failure.getMessage();
    }
    if (failure instanceof FileAlreadyExistsException) {
      return failure.getMessage() + " is not a folder";
    }
    return failure instanceof NoSuchFileException
        ? failure.getMessage() + " does not exist"
        : String.valueOf(failure.getMessage());
  }
}
