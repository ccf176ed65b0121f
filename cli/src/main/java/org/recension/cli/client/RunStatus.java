package org.recension.cli.client;

/** Where an import or a job stands. */
public enum RunStatus {
    RUNNING,
    DONE,
    FAILED
}
