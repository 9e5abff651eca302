package org.recoveryworkbench.engine.internal.updater.process;

import org.recoveryworkbench.edify.internal.eval.Invocation;

/** The cause codes of error_code.h, which an abort reports from 7.0. */
public final class Cause {
  public static final int ARGUMENTS = Invocation.BAD_ARGUMENTS;
  public static final int STASH_CREATION = 101;
  public static final int OPEN = 102;
  public static final int READ = 104;
  public static final int WRITE = 105;
  public static final int ERROR_CORRECTION = 107;
  public static final int FILE_GETPROP = 108;
  public static final int RENAME = 109;
  public static final int SYMLINK = 110;
  public static final int SET_METADATA = 111;
  public static final int TUNE2FS = 112;
  public static final int PACKAGE_EXTRACTION = 114;
  public static final int PATCH = 115;
  public static final int HASH_TREE = 116;
  public static final int IO_ERROR = 117;
  public static final int VENDOR = 200;

  private Cause() {}
}
