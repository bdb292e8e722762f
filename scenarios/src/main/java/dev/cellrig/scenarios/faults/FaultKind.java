package dev.cellrig.scenarios.faults;

import com.google.errorprone.annotations.Immutable;
import java.util.List;
import java.util.Locale;

/** A kind of fault, with the keys that size it. */
public enum FaultKind {
  WEAK_CELL(Place.DEVICE, Size.of("resistance_factor", "3"), Size.of("capacity", "100 %")),
  AGED_CELL(Place.DEVICE, Size.of("resistance_factor", "1.5"), Size.of("capacity", "80 %")),
  INTERNAL_SHORT(Place.DEVICE, Size.needed("resistance", "10 Ω")),
  EXTERNAL_SHORT(Place.CIRCUIT, Size.needed("resistance", "80 mΩ")),
  OPEN_CIRCUIT(Place.CIRCUIT),
  /** Once it is closed, it stays so. */
  WELDED_RELAY(Place.RELAY),
  /** It stays as it is. */
  STUCK_RELAY(Place.RELAY),
  /** Whenever the charger is on it forces this current, whatever the voltage. */
  CHARGER_OVERCURRENT(Place.CHARGER, Size.needed("current", "13.5 A")),
  LOST_COOLING(Place.CIRCUIT),
  OFFSET(Place.SENSOR, Size.ofSignal("by")),
  DRIFT(Place.SENSOR, Size.ofSignal("by"), Size.of("per", "1 s")),
  STUCK(Place.SENSOR),
  NOISE(Place.SENSOR, Size.ofSignal("by")),
  DROPPED_FRAMES(Place.LINK, Size.of("share", "100 %")),
  DELAYED_FRAMES(Place.LINK, Size.needed("by", "200 ms"), Size.of("share", "100 %")),
  CORRUPT_FRAMES(Place.LINK, Size.of("share", "100 %"));

  /** Where a fault is, and the keys that say so. */
  public enum Place {
    /** In one device. */
    DEVICE,
    /** At one device, or else at the terminals or in all devices. */
    CIRCUIT,
    RELAY,
    CHARGER,
    SENSOR,
    LINK;

    public List<String> keys() {
      return switch (this) {
        case DEVICE, CIRCUIT -> List.of("device");
        case RELAY -> List.of("device", "relay");
        case CHARGER -> List.of();
        case SENSOR -> List.of("signal");
        case LINK -> List.of("instrument");
      };
    }
  }

  /**
   * A key that holds a quantity.
   *
   * @param example shows its unit; empty if that is the signal's
   * @param isDefault whether the example holds when the key is absent
   */
  @Immutable
  public record Size(String key, String example, boolean isDefault) {
    static Size of(String key, String otherwise) {
      return new Size(key, otherwise, true);
    }

    static Size needed(String key, String example) {
      return new Size(key, example, false);
    }

    static Size ofSignal(String key) {
      return new Size(key, "", false);
    }
  }

  private final Place place;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Size> sizes;

  FaultKind(Place place, Size... sizes) {
    this.place = place;
    this.sizes = List.of(sizes);
  }

  public Place place() {
    return place;
  }

  public List<Size> sizes() {
    return sizes;
  }

  /** Its word in scenarios and bench files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
