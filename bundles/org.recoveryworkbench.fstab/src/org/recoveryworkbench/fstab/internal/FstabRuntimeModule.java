package org.recoveryworkbench.fstab.internal;

/** The Guice bindings of the language, for use as an EMF resource. */
public class FstabRuntimeModule extends AbstractFstabRuntimeModule {}
