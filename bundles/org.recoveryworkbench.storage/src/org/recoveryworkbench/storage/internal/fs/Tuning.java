package org.recoveryworkbench.storage.internal.fs;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;

/**
 * What {@code tune2fs -L -U -C -c} sets. An empty part stays as it is.
 *
 * @param label cut to 16 bytes
 * @param maxMountCount the mounts between two checks; 0 or -1 for no limit
 */
public record Tuning(
    Optional<String> label,
    Optional<UUID> uuid,
    OptionalInt mountCount,
    OptionalInt maxMountCount) {}
