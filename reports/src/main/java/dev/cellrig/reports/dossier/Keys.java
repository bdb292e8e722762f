package dev.cellrig.reports.dossier;

import static java.util.Objects.requireNonNull;

import dev.cellrig.reports.record.Sha256;
import dev.cellrig.scenarios.input.BadInputException;
import dev.cellrig.scenarios.input.Decoding;
import dev.cellrig.scenarios.input.Position;
import dev.cellrig.scenarios.input.Problems;
import dev.cellrig.scenarios.input.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PublicKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ed25519 keys in the PEM files that OpenSSL writes (RFC 8410), and signatures by them. */
public final class Keys {
  private static final String ALGORITHM = "Ed25519";
  private static final String PRIVATE = "PRIVATE KEY";
  private static final String PUBLIC = "PUBLIC KEY";
  private static final Pattern PEM = Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----([^-]*)-----END");

  private Keys() {}

  /** Writes a new pair, and overwrites nothing. Only its owner may read the private key. */
  public static PublicKey generate(Path privateFile, Path publicFile) throws IOException {
    for (Path file : List.of(privateFile, publicFile)) {
      if (Files.exists(file)) {
        throw refusal(
            file, "this is there already, and a key is never overwritten; name another file");
      }
    }
    KeyPair pair = pair(new SecureRandom());
    Files.createDirectories(requireNonNull(privateFile.toAbsolutePath().getParent()));
    FileAttribute<?>[] ownerOnly =
        privateFile.getFileSystem().supportedFileAttributeViews().contains("posix")
            ? new FileAttribute<?>[] {
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
            }
            : new FileAttribute<?>[0];
    Files.writeString(
        Files.createFile(privateFile, ownerOnly), pem(PRIVATE, pair.getPrivate().getEncoded()));
    Files.writeString(publicFile, pem(pair.getPublic()), StandardOpenOption.CREATE_NEW);
    return pair.getPublic();
  }

  /** Reads a private key, and works out its public one. */
  public static KeyPair readPrivate(Path file) {
    try {
      EdECPrivateKey key =
          (EdECPrivateKey)
              KeyFactory.getInstance(ALGORITHM)
                  .generatePrivate(new PKCS8EncodedKeySpec(der(file, PRIVATE)));
      byte[] secret = key.getBytes().orElseThrow();
      // Java has no call for this, but a private key is just the bytes that its generator drew.
      KeyPair pair =
          pair(
              new SecureRandom() {
                @Override
                public void nextBytes(byte[] bytes) {
                  System.arraycopy(secret, 0, bytes, 0, bytes.length);
                }
              });
      if (!Arrays.equals(((EdECPrivateKey) pair.getPrivate()).getBytes().orElseThrow(), secret)) {
        throw new IllegalStateException("this JDK does not derive Ed25519 keys as RFC 8032 does");
      }
      return pair;
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw refusal(file, "this is no Ed25519 key; \"cellrig keygen\" makes one");
    }
  }

  public static PublicKey readPublic(Path file) {
    try {
      return KeyFactory.getInstance(ALGORITHM)
          .generatePublic(new X509EncodedKeySpec(der(file, PUBLIC)));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw refusal(file, "this is no Ed25519 key; ask the signer for the public one");
    }
  }

  /** The SHA-256 of its DER form, for people to compare. */
  public static String fingerprint(PublicKey key) {
    return Sha256.of(key.getEncoded());
  }

  static String pem(PublicKey key) {
    return pem(PUBLIC, key.getEncoded());
  }

  private static String pem(String label, byte[] der) {
    return "-----BEGIN %s-----\n%s\n-----END %s-----\n"
        .formatted(label, Base64.getEncoder().encodeToString(der), label);
  }

  static byte[] sign(byte[] message, KeyPair pair) {
    try {
      Signature signer = Signature.getInstance(ALGORITHM);
      signer.initSign(pair.getPrivate());
      signer.update(message);
      return signer.sign();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK from 15 signs with Ed25519", e);
    }
  }

  static boolean verifies(byte[] message, byte[] signature, PublicKey key) {
    try {
      Signature verifier = Signature.getInstance(ALGORITHM);
      verifier.initVerify(key);
      verifier.update(message);
      return verifier.verify(signature);
    } catch (GeneralSecurityException e) {
      // A signature or a key that is no point of the curve is simply not a valid one.
      return false;
    }
  }

  private static KeyPair pair(SecureRandom random) {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance(ALGORITHM);
      generator.initialize(NamedParameterSpec.ED25519, random);
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JDK from 15 has Ed25519", e);
    }
  }

  private static byte[] der(Path file, String label) {
    Matcher pem =
        PEM.matcher(
            Decoding.text(Source.file(file).read(1 << 20), file.toString(), new Problems()));
    String found = pem.find() ? pem.group(1) : "";
    if (found.equals(label)) {
      return Base64.getMimeDecoder().decode(pem.group(2));
    }
    throw refusal(
        file,
        switch (found) {
          case PUBLIC -> "this is a public key; signing takes the private one";
          case PRIVATE ->
              "this is a private key; give the public one, as \"openssl pkey -pubout\" writes it";
          case "ENCRYPTED " + PRIVATE ->
              "this key has a passphrase; \"openssl pkey\" writes it without";
          default ->
              "expected a PEM file that begins with -----BEGIN "
                  + label
                  + "-----; \"cellrig keygen\" makes a pair";
        });
  }

  private static BadInputException refusal(Path file, String message) {
    return new BadInputException(Position.of(file.toString()), message);
  }
}
