package org.recoveryworkbench.launch.internal.stepping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.recoveryworkbench.core.internal.Release;
import org.recoveryworkbench.edify.internal.catalogue.Catalogue;
import org.recoveryworkbench.edify.internal.catalogue.Form;
import org.recoveryworkbench.edify.internal.catalogue.Parameter;
import org.recoveryworkbench.edify.internal.eval.Comparison;
import org.recoveryworkbench.edify.internal.eval.Invocation;
import org.recoveryworkbench.edify.internal.eval.Outcome;
import org.recoveryworkbench.edify.internal.eval.Value;
import org.recoveryworkbench.edify.internal.syntax.Trees;
import org.recoveryworkbench.edify.internal.tree.Call;
import org.recoveryworkbench.edify.internal.tree.Expression;
import org.recoveryworkbench.engine.internal.bcb.Bcb;
import org.recoveryworkbench.engine.internal.bcb.BcbField;
import org.recoveryworkbench.engine.internal.bcb.BcbLayout;
import org.recoveryworkbench.engine.internal.event.RunEvent;
import org.recoveryworkbench.engine.internal.machine.Kernel;
import org.recoveryworkbench.engine.internal.updater.ScriptSession;
import org.recoveryworkbench.engine.internal.vfs.Mount;

/** Puts the state of a run into the words of the Variables view. */
final class Facts {
  private Facts() {}

  /** Functions evaluate their own arguments, so one may have no value yet, or never get one. */
  static List<Fact> arguments(Call call, Optional<Invocation> running, ScriptSession session) {
    List<Fact> facts = new ArrayList<>();
    List<String> names = parameterNames(call, session.choice().build().release());
    for (int i = 0; i < names.size(); i++) {
      Expression argument = call.getArguments().get(i);
      Optional<Value> value = running.isPresent() ? running.get().evaluated(i) : Optional.empty();
      Optional<Value> known = value.or(() -> Trees.constant(argument).map(Value::of));
      facts.add(
          known.isPresent()
              ? Fact.of(names.get(i), known.get())
              : Fact.of(
                  names.get(i),
                  "not evaluated: " + ScriptState.excerpt(session.script(), argument)));
    }
    return facts;
  }

  static Fact lastResult(Invocation call, Value result) {
    String origin = ScriptState.excerpt(call.script(), call.node());
    return Fact.of("last result", result)
        .with(Fact.of("call", origin), Fact.of("line", Integer.toString(call.line())));
  }

  static Fact mounts(Kernel kernel) {
    List<Fact> mounts = new ArrayList<>();
    for (Mount mount : kernel.files().mounts().all()) {
      String access = mount.isReadOnly() ? " (read-only)" : "";
      mount.partition().ifPresent(name -> mounts.add(Fact.of(mount.point(), name + access)));
    }
    String points = mounts.stream().map(Fact::name).collect(Collectors.joining(", "));
    return new Fact("mounts", mounts.isEmpty() ? "none" : points, mounts);
  }

  static Fact properties(Kernel kernel) {
    List<Fact> properties = new ArrayList<>();
    new TreeMap<>(kernel.properties())
        .forEach((key, value) -> properties.add(Fact.of(key, Value.of(value))));
    return Fact.group("properties", "value", properties);
  }

  static Fact write(RunEvent.WriteBoundary write) {
    return new Fact(
        "next write",
        write.action(),
        List.of(
            Fact.of("number", Long.toString(write.number())),
            Fact.of("partition", write.partition())));
  }

  static List<Fact> bcb(RunEvent.BcbWritten written, Release release) {
    Bcb bcb = Bcb.of(BcbLayout.of(release), written.message());
    List<Fact> facts = new ArrayList<>(List.of(Fact.of("writer", written.writer())));
    for (BcbField field : List.of(BcbField.COMMAND, BcbField.RECOVERY)) {
      facts.add(Fact.of(field.toString(), Value.of(bcb.get(field))));
    }
    return facts;
  }

  /** The values that were compared usually are the answer, so they are not folded away. */
  static List<Fact> abort(Outcome.Aborted abort) {
    List<Fact> facts = new ArrayList<>();
    facts.add(Fact.of("abort message", Value.of(abort.message())));
    abort.cause().ifPresent(code -> facts.add(Fact.of("cause code", Integer.toString(code))));
    List<Comparison> comparisons = abort.comparisons();
    for (int i = 0; i < comparisons.size(); i++) {
      facts.add(Fact.of("comparison " + (i + 1), comparisons.get(i).toString()));
    }
    return facts;
  }

  /** Returns the catalogue's names, numbered where one stands for several arguments. */
  private static List<String> parameterNames(Call call, Release release) {
    int count = call.getArguments().size();
    Optional<Form> form =
        Catalogue.find(Trees.name(call)).stream()
            .flatMap(function -> function.forms(release).stream())
            .filter(candidate -> candidate.accepts(count))
            .findFirst();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Optional<Parameter> parameter =
          form.isPresent() ? form.get().parameterAt(i) : Optional.empty();
      names.add(parameter.map(Parameter::toString).orElse("argument"));
    }
    Map<String, Integer> uses = new HashMap<>();
    names.forEach(name -> uses.merge(name, 1, Integer::sum));
    Map<String, Integer> seen = new HashMap<>();
    return names.stream()
        .map(
            name ->
                uses.getOrDefault(name, 1) == 1
                    ? name
                    : name + " " + seen.merge(name, 1, Integer::sum))
        .toList();
  }
}
