package org.recoveryworkbench.engine.internal.updater.block;

import org.recoveryworkbench.ota.internal.block.TransferList;

/**
 * What one call of {@code block_image_update} or {@code block_image_verify} is given.
 *
 * @param listName the entry that the list came from
 * @param writes false to verify only
 */
record Transfer(
    Image image, String listName, TransferList list, TransferData data, boolean writes) {}
