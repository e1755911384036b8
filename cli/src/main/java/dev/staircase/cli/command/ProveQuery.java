package dev.staircase.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.staircase.Polynomial;
import dev.staircase.algebra.models.Questions;
import dev.staircase.algebra.proof.Proof;
import dev.staircase.algebra.real.AlgebraicPoint;
import dev.staircase.cli.points.Decimals;
import dev.staircase.error.InvalidArgumentException;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Whether a claim follows: the verdict and its reason, and then an identity or a counterexample.
 */
public record ProveQuery(@Nullable String claim) implements AlgebraCommand.Query {
  private static final int DIGITS = 17;

  @Override
  public boolean answer(Questions questions, Format format, Writer out, Console console)
      throws IOException {
    AlgebraCommand.refuseLatex(format, console);
    if (claim == null) {
      throw new InvalidArgumentException(
          console.advice().fault("claim", "state what is to follow, such as 'x^2 = y'"));
    }
    console.begin("proving");
    List<Proof> proofs = questions.prove(claim);
    if (proofs.isEmpty()) {
      throw new InvalidArgumentException(
          console.advice().fault("claim", "it states nothing about the unknowns"));
    }
    String verdict = words(Collections.max(proofs.stream().map(Proof::verdict).toList()));
    if (format == Format.JSON) {
      JsonGenerator json = Json.start(out, proofs.get(0).claim().ring().variables());
      json.writeStringField("verdict", verdict);
      json.writeArrayFieldStart("claims");
      for (Proof proof : proofs) {
        json(proof, json);
      }
      json.writeEndArray();
      Json.end(json);
    } else {
      out.write(verdict + "\n");
      for (Proof proof : proofs) {
        out.write(text(proof));
      }
    }
    return true;
  }

  private static String words(Proof.Verdict verdict) {
    return verdict.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static String text(Proof proof) {
    StringJoiner lines =
        new StringJoiner("\n", "", "\n").add("claim: " + proof.statement()).add(proof.reason());
    proof.conditions().forEach(f -> lines.add("where " + f + " != 0"));
    proof.identity().ifPresent(it -> lines.add(identity(proof.claim(), it)));
    proof
        .counterexample()
        .ifPresent(
            point ->
                lines.add(
                    "counterexample: "
                        + coordinates(proof, point).entrySet().stream()
                            .map(it -> it.getKey() + " = " + it.getValue())
                            .collect(Collectors.joining(", "))));
    return lines.toString();
  }

  private static String identity(Polynomial claim, Proof.Identity identity) {
    String left =
        (identity.multiplier().equals(claim.ring().one()) ? "" : "(" + identity.multiplier() + ")*")
            + "("
            + claim
            + ")"
            + (identity.power() == 1 ? "" : "^" + identity.power());
    StringJoiner sum = new StringJoiner("\n  + ", left + "\n  = ", "").setEmptyValue(left + " = 0");
    for (int i = 0; i < identity.cofactors().size(); i++) {
      if (!identity.cofactors().get(i).isZero()) {
        sum.add("(" + identity.cofactors().get(i) + ")*(" + identity.equations().get(i) + ")");
      }
    }
    return sum.toString();
  }

  private static Map<String, String> coordinates(Proof proof, AlgebraicPoint point) {
    Map<String, String> values = new LinkedHashMap<>();
    Decimals.of(List.of(point), AlgebraicPoint::toBigDecimals, DIGITS)
        .printed()
        .get(0)
        .forEach(it -> values.put(proof.claim().ring().variables().get(values.size()), it));
    return values;
  }

  private static void json(Proof proof, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("claim", proof.statement());
    json.writeStringField("verdict", words(proof.verdict()));
    json.writeStringField("reason", proof.reason());
    Json.strings(json, "nonzero", proof.conditions());
    if (proof.identity().isPresent()) {
      Proof.Identity identity = proof.identity().get();
      json.writeStringField("multiplier", identity.multiplier().toString());
      json.writeNumberField("power", identity.power());
      Json.strings(json, "equations", identity.equations());
      Json.strings(json, "cofactors", identity.cofactors());
    }
    if (proof.counterexample().isPresent()) {
      json.writeObjectFieldStart("counterexample");
      for (Map.Entry<String, String> value :
          coordinates(proof, proof.counterexample().get()).entrySet()) {
        json.writeFieldName(value.getKey());
        json.writeNumber(value.getValue());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }
}
