package org.recoveryworkbench.fstab.internal;

/** Creates the injector and registers the language with EMF. */
public class FstabStandaloneSetup extends FstabStandaloneSetupGenerated {}
