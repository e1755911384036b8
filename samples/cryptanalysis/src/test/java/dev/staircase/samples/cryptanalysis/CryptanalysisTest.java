package dev.staircase.samples.cryptanalysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.staircase.field.Rational;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CryptanalysisTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void thePublicKeyGivesAwayTheMessageAndItsTwin(int seed) {
    Random random = new Random(seed);
    SquareCipher cipher = SquareCipher.generate(random);
    List<Rational> message = random.longs(9, 0, SquareCipher.PRIME).mapToObj(Rational::of).toList();
    List<Rational> ciphertext = cipher.encrypt(message);

    assertThat(Cryptanalysis.decrypt(cipher.publicKey(), ciphertext))
        .hasSize(2)
        .contains(message)
        .allMatch(candidate -> cipher.encrypt(candidate).equals(ciphertext));
  }
}
