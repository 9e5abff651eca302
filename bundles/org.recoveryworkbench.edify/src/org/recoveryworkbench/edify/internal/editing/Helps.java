package org.recoveryworkbench.edify.internal.editing;

import java.util.ArrayList;
import java.util.List;
import org.recoveryworkbench.core.internal.Sizes;
import org.recoveryworkbench.edify.internal.catalogue.Form;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec;
import org.recoveryworkbench.edify.internal.catalogue.FunctionSpec.Trait;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.edify.internal.eval.Numbers;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView;
import org.recoveryworkbench.edify.internal.surroundings.DeviceView.Volume;
import org.recoveryworkbench.edify.internal.syntax.Literals;
import org.recoveryworkbench.language.internal.Help;

/** Puts functions and values into the words of a hover. */
final class Helps {
  private Helps() {}

  static Help of(FunctionSpec function, UpdaterProfile updater) {
    List<Form> forms = updater.forms(function);
    Form shown = forms.get(forms.size() - 1);
    List<String> paragraphs =
        new ArrayList<>(List.of(function.help(), "On failure: " + function.failure()));
    for (Form other : function.forms()) {
      if (!other.equals(shown)) {
        paragraphs.add("Android " + other.releases() + ": " + other.signature(function.name()));
      }
    }
    if (!function.has(Trait.VENDOR)) {
      String kept = function.has(Trait.KEPT_BY_CUSTOM_ROMS) ? "; LineageOS and TWRP kept it" : "";
      String lacking = updater.has(function.name()) ? "" : " This script's updater lacks it.";
      paragraphs.add("In AOSP " + function.releases() + kept + "." + lacking);
    }
    return new Help(shown.signature(function.name()), paragraphs);
  }

  static Help of(Volume volume) {
    String use =
        volume.mountPoint().isEmpty()
            ? "It is not in the fstab."
            : "The fstab lists it at %s as %s."
                .formatted(volume.mountPoint(), String.join(" or ", volume.types()));
    return Help.of(
        volume.device(),
        "The partition %s, of %s.".formatted(volume.name(), Sizes.describe(volume.size())),
        use);
  }

  static Help ofProperty(String key, DeviceView device) {
    String value = device.properties().get(key);
    return Help.of(
        key,
        value == null
            ? "Not set in this device's recovery, so getprop gives \"\"."
            : "This device's recovery reports " + Literals.quote(value) + ".");
  }

  static Help ofMode(String written) {
    long bits = Numbers.prefix(written, 0).value();
    StringBuilder letters = new StringBuilder();
    for (int bit = 0; bit < 9; bit++) {
      letters.append((bits & 0400 >> bit) == 0 ? '-' : "rwx".charAt(bit % 3));
    }
    letters
        .append((bits & 04000) == 0 ? "" : ", set-user-ID")
        .append((bits & 02000) == 0 ? "" : ", set-group-ID")
        .append((bits & 01000) == 0 ? "" : ", sticky");
    return Help.of("Mode %04o".formatted(bits & 07777), letters.toString());
  }
}
