package org.recoveryworkbench.edify.internal;

/** The Guice bindings that the generated code refers to. */
public class EdifyRuntimeModule extends AbstractEdifyRuntimeModule {}
