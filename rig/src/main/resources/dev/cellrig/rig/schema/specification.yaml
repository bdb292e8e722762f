title: cellrig certification specification
file:
  needs: [specification, identifier, item, requirements]
  keys:
    specification: The report's title.
    identifier: The report's number, which is on every page.
    format: The file format's version, which is 1.
    laboratory: Who did the tests.
    place: Where they were done.
    customer: Whom they were done for.
    authorised_by: Who answers for the report.
    deviations: { about: Where the tests depart from their methods., some: A deviation. }
    rule:
      about: The decision rule of requirements without their own. Default non-binary.
      words: &rules [simple, guarded, non-binary]
    item:
      about: The design under test.
      keys:
        device: The design, as a library name or a file. Give this or bench.
        bench: The design, as a bench with a circuit. Give this or device.
        description: What the item is.
        condition: The state in which it came.
        received: The day on which it came, such as 2026-03-02.
    requirements:
      about: What the design must meet. Each has one of check, expect and observation.
      some:
        needs: [id, text, source, scenario]
        keys:
          id: Its short name.
          text: Its words.
          source: Where it comes from.
          scenario: Its test, as a library name or a file.
          set: { about: Values for the scenario's parameters., names: { some: A value. } }
          temperature: That at which the test runs.
          free: { about: Parameters that a run may set otherwise., some: A parameter. }
          check: { about: The scenario's checks that show it., some: A check's name. }
          expect: An expression of its own, over reducers.
          during: { about: Narrows expect to steps with any of these tags., some: A tag. }
          observation: A question of the scenario that the operator must have answered with yes.
          samples: How many different items must show it. Default 1.
          rule: { about: Its own decision rule., words: *rules }
          guard_band: A band in place of the expanded uncertainty.
