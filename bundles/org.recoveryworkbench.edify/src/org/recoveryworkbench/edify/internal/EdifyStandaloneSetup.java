package org.recoveryworkbench.edify.internal;

/** Registers the language with EMF, for tools that load scripts as resources. */
public class EdifyStandaloneSetup extends EdifyStandaloneSetupGenerated {}
