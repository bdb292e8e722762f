title: cellrig instrument profile
parameters: true
removals: true
shapes:
  orders:
    some:
      either:
        - A command in text, sent as it stands.
        - names: The value to write to this point.
  point:
    either:
      - keys:
          - holding: The address of a holding register on the wire, from 0.
            input: The address of an input register on the wire, from 0.
            coil: The address of a coil on the wire, from 0.
            discrete: The address of a discrete input on the wire, from 0.
            type: { about: How it lies in registers. Default u16., words: &raw [u8, u16, i16, u32, i32, f32, text] }
            length: The number of registers of a text.
            word_order: { about: Of a value in two registers. Default high_first., words: [high_first, low_first] }
            function: { about: The Modbus function that writes one register. Default 6., words: [6, 16] }
          - &coding
            scale: What one raw unit is, such as 10 mV. Positive current charges.
            offset: What is added after scaling.
            decimal_places: Divides the scale by ten so many times.
            mask: The bits that count. Such a point cannot be written.
            negative_when: A point that holds the sign.
            states: { about: "Names with their spellings, of which the first is sent.", names: { some: A spelling. } }
            optional: { about: Whether the instrument may refuse it., words: &flag [true, false] }
            repeatable: { about: Whether a write may be sent twice. Default true., words: *flag }
            read_back: { about: Whether it can be read. Default true., words: *flag }
      - keys:
          - query: The text that asks for it.
            command: The text that sets it, with {} for the value.
            type: { about: What the reply is. Default number., words: [number, text, u8] }
            field: Which of the reply's comma-separated values it is, from 1.
            reply_bytes: The length of a reply that has no terminator.
            decimals: How many are sent. Default 3.
            width: Pads what is sent with zeros to this length.
          - *coding
      - keys:
          - read: The command byte of the frame that reads it.
            write: The command byte of the frame that writes it.
            at: Its first byte in the frame. Default 3.
            type: { about: How it lies in bytes. Default u8., words: *raw }
            length: The number of bytes of a text.
          - *coding
file:
  keys:
    profile: Its name in reports. Default the file's name.
    description: What it is, for people.
    format: The file format's version, which is 1.
    sources: { about: The documents that it follows., some: A document. }
    unverified: { about: What has not been confirmed on the instrument., some: A doubt. }
    extends: A profile to start from, as a library name or a file. An empty value then removes an entry.
    kind: { about: What the instrument does., words: [cycler, supply, load, meter, chamber, relay, esmc, bms] }
    protocol: { about: What it speaks. Any text is scpi., words: [modbus, scpi, frames, esmc] }
    params: { about: "Defaults for $name, which a bench overrides under with.", names: One word or number. }
    points: { about: "What can be read and written, by name.", names: { use: point } }
    alarms: { about: The points that are not zero in an alarm., names: What the alarm means. }
    control: { about: Orders that take control before a run., use: orders }
    safe: { about: Orders that switch off. They are sent until they read back., use: orders }
    setup: { about: Orders that prepare it for a run., use: orders }
    protect: { about: Orders that set its protections from the device's limits., use: orders }
    switch_on: { about: Orders that switch the output on., use: orders }
    release: { about: Orders that give control back., use: orders }
    link:
      about: How its link behaves.
      keys:
        baud: Where connect gives none. Default 9600.
        framing: Data bits, parity and stop bits. Default 8N1.
        flow: { about: The flow control. Default none., words: [none, xonxoff, rtscts] }
        unit: The Modbus unit where connect gives none. Default 1.
        gap: The silence before a request. Default 0 ms.
        timeout: The wait for a reply, beyond its time on the wire. Default 300 ms.
        rate: How often it can be polled and set. Default 10 Hz.
        network_rate: How often it can be polled over TCP, if that is more often.
        settle: How long its current takes to follow. Default 100 ms.
        seamless: { about: Whether it can change mode with its output on., words: *flag }
        bridge: How many unused registers a block read may span. Default 0.
        word_coils: { about: Whether at unit 0 it gives a coil as two bytes., words: *flag }
        terminator: { about: What ends a text command. Default LF., words: &ends [LF, CRLF, CR, none] }
        serial_terminator: { about: What ends one on a serial port., words: *ends }
        confirm: A query that follows each text setting, such as *OPC?.
        setting_gap: The silence after each text setting.
    rating:
      about: Its ranges, which a bench may override.
      keys:
        voltage: The highest voltage that it takes.
        current: The largest current that it takes.
        power: The largest power that it takes.
        temperature: { range: The temperatures that a chamber can reach. }
    accuracy:
      about: Its largest error in each quantity that it measures. An expression may name reading.
      keys:
        voltage: The error of a voltage.
        current: The error of a current.
        temperature: The error of a temperature, in K.
    identity:
      about: What each of these points must read for it to be the right instrument.
      names:
        keys:
          contains: { about: "For a text, what it must hold.", some: A part of the text. }
          is: { about: "For a number or a state, what it must be.", some: A value. }
          hint: What to tell the user when it does not match.
    modes:
      about: The orders for each way of driving that it has.
      keys:
        charge: { about: "At current, up to voltage.", use: orders }
        discharge: { about: "At current, and down to voltage if it can.", use: orders }
        charge_power: { about: "Charges at power, within voltage and current.", use: orders }
        discharge_power: { about: "Discharges at power, within voltage and current.", use: orders }
        discharge_resistance: { about: "At resistance, within voltage and current.", use: orders }
        hold: { about: "At voltage, within charge_current and discharge_current.", use: orders }
        temperature: { about: A chamber at temperature., use: orders }
    errors:
      about: The error queue of an instrument that speaks text.
      needs: [query]
      keys:
        query: Takes the oldest error off the queue.
        none: { about: How the reply starts when the queue is empty., some: The start of a reply. }
    watchdog:
      about: The instrument's own timer, which switches off when the rig falls silent.
      keys:
        arm: { about: Orders before a run., use: orders }
        feed: { about: Orders at each poll., use: orders }
        disarm: { about: Orders once it is off., use: orders }
