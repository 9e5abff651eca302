package org.recoveryworkbench.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.ByteText;
import org.recoveryworkbench.core.internal.Folders;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.engine.internal.updater.Phone;
import org.recoveryworkbench.ota.internal.patch.BsdiffWriter;

/** A script that runs on a device. Whatever it does, the updater ends with a status. */
public final class UpdaterFuzzTarget implements FuzzTarget {
  private static final String SHA1 = "86f7e437faa5a7fce15d1ddcb9eaeaea377667b8";

  private final Phone phone;

  public UpdaterFuzzTarget() throws IOException {
    Path work = Files.createTempDirectory("updater");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(work)));
    phone =
        new Phone(work, Release.V7_1)
            .discarding()
            .with("d/a", "a")
            .with("patch", BsdiffWriter.diff(new byte[] {'a'}, new byte[] {'b'}))
            .with("list", "4\n2\n0\n0\nnew 2,0,1\nzero 2,1,2\n")
            .with("new.dat", new byte[4096]);
  }

  @Override
  public List<byte[]> seeds() {
    return Stream.of(
            "format(ext4,EMMC,'~/system',0,'/system');mount(ext4,EMMC,'~/system','/system',rw);"
                + "package_extract_dir(d,'/system');symlink(a,'/system/l');rename('/system/a','/system/b/c');"
                + "set_metadata_recursive('/system',uid,1,fmode,0640,capabilities,0x3,selabel,l);"
                + "delete_recursive('/system/b');unmount('/system')",
            "package_extract_file('d/a','/tmp/a');apply_patch_space(9);apply_patch_check('EMMC:~/boot:1:%1$s');"
                    .formatted(SHA1)
                + "apply_patch('/tmp/a','-',%1$s,1,%1$s,package_extract_file(patch));"
                    .formatted(SHA1)
                + "sha1_check(read_file('/tmp/a'));file_getprop('/tmp/a',k)",
            "block_image_update('~/boot',package_extract_file(list),new.dat,patch);range_sha1('~/boot','2,0,1');"
                + "check_first_block('~/boot');block_image_recover('~/boot','2,0,1');"
                + "wipe_block_device('~/boot',9);set_stage('~/misc',1);show_progress(0.5,1)",
            "run_program(mount,'-o',rw,'/data');run_program(sh,'-c','dd if=~/boot of=/data/a bs=2 count=3 seek=1');"
                + "run_program(cp,'-a','/data','/tmp');run_program(chmod,'-R','u+x','/tmp');"
                + "run_program(mke2fs,'-b',4096,'~/system',999);run_program(resize2fs,'~/system','8M');"
                + "run_program(e2fsck,'-n','~/system');tune2fs('-L',a,'-c',5,'~/system')")
        .map(ByteText::encode)
        .toList();
  }

  @Override
  public void accept(byte[] input) throws IOException {
    try {
      phone.run(ByteText.decode(input));
    } catch (InputException e) {
      throw new AssertionError("a failure on the device has ended the whole run", e);
    }
  }

  private static void delete(Path folder) {
    try {
      Folders.delete(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
