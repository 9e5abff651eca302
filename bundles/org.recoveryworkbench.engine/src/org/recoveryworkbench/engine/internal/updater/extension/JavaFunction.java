package org.recoveryworkbench.engine.internal.updater.extension;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.recoveryworkbench.core.internal.InputException;
import org.recoveryworkbench.edify.internal.catalogue.UpdaterProfile;
import org.recoveryworkbench.engine.vendor.VendorContext;

/** A method with the {@link VendorFunction} annotation, whose signature has been checked. */
public record JavaFunction(String name, Method method) {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_:/.]+");
  private static final Set<Class<?>> RESULTS = Set.of(String.class, boolean.class, void.class);

  static JavaFunction of(String name, Method method) throws InputException {
    JavaFunction function = new JavaFunction(name, method);
    Optional<String> fault = function.fault();
    if (fault.isPresent()) {
      throw new InputException(
          "%s cannot be the vendor function '%s': %s."
              .formatted(function.place(), name, fault.get()));
    }
    return function;
  }

  public int fewestArguments() {
    return parameters().size() - (method.isVarArgs() ? 1 : 0);
  }

  public int mostArguments() {
    return method.isVarArgs() ? Integer.MAX_VALUE : parameters().size();
  }

  /** Returns the class and the method, for messages. */
  public String place() {
    return method.getDeclaringClass().getName() + "." + method.getName();
  }

  boolean takesContext() {
    return method.getParameterCount() > 0 && method.getParameterTypes()[0] == VendorContext.class;
  }

  boolean isStatic() {
    return Modifier.isStatic(method.getModifiers());
  }

  /** Returns the types of the parameters that take the script's arguments. */
  List<Class<?>> parameters() {
    List<Class<?>> all = List.of(method.getParameterTypes());
    return all.subList(takesContext() ? 1 : 0, all.size());
  }

  private Optional<String> fault() {
    Class<?> owner = method.getDeclaringClass();
    if (!NAME.matcher(name).matches()) {
      return Optional.of("a name has only letters, digits and _:/.");
    }
    if (UpdaterProfile.any().has(name)) {
      return Optional.of("the updater has a function of that name already");
    }
    if (!Modifier.isPublic(method.getModifiers()) || !Modifier.isPublic(owner.getModifiers())) {
      return Optional.of("the method and its class must be public");
    }
    if (!isStatic()
        && Stream.of(owner.getConstructors())
            .noneMatch(constructor -> constructor.getParameterCount() == 0)) {
      return Optional.of(
          "make it static, or give its class a public constructor without parameters");
    }
    if (!RESULTS.contains(method.getReturnType())) {
      return Optional.of("it must return String, boolean or void");
    }
    boolean fixedFit =
        parameters().stream()
            .limit(fewestArguments())
            .allMatch(type -> type == String.class || type == byte[].class);
    boolean restFits = !method.isVarArgs() || parameters().get(fewestArguments()) == String[].class;
    return fixedFit && restFits
        ? Optional.empty()
        : Optional.of(
            "after an optional VendorContext it may take String and byte[], and String... last");
  }
}
