# How each cycler heads its columns. A heading is compared without its unit, in lower case, and with
# only its letters and digits; a word with a slash is compared with name/unit. Each word is a regular
# expression, and an earlier one wins.
#
#   marks    a header is this vendor's if it has every word of one of these entries
#   unless   but not if it has this word
#   columns  by role (see Role.java); the last vendor's serve all the others as well
#   sheets   the worksheets that hold records; those that agree in the first group continue each other
#   nested   rows for cycles and steps stand between the records, further to the left
#   standard the format itself fixes units and sign, and its counters are taken as they are
#
# All of them count charge as positive. Where a state column says otherwise, the state wins.
vendors:
  - name: Battery Data Format
    marks: ['testtime/(s|second|millisecond) voltage/(v|volt) current/(a|ampere)']
    unless: 'datapoint|rec|cyc|(dis)?chargecapacity|cycleindex|dpttime|md'
    standard: true
    columns:
      temperature: 'surfacetemperature (surface)?temperaturet\d'

  - name: Neware
    marks:
      - 'cumulativetime|totaltime datapoint|stepindex|steptype|stepnumber'
      - 'recordid|recordindex|recordnumber realtime|absolutetime|relativetime'
      - 'd?chgcap|capacitanced?chg'
    sheets: '(record|detail_\d+_\d+_\d+)(_?\d+)?'
    nested: true
    columns:
      time: 'totaltime cumulativetime testtime'
      step_time: 'steptime time relativetime timeinstep'
      date: 'date realtime absolutetime'
      voltage: 'voltage vol'
      current: 'current cur'
      step: 'stepnumber stepindex stepid steps?'
      state: 'steptype status state stepname'
      temperature: 't\d+ temperature auxchtu\d+t'
      charged: 'chgcap capacitancechg'
      discharged: 'dchgcap capacitancedchg'
      moved_charge: 'capacity cap'
      charged_energy: 'chgenergy engychg'
      discharged_energy: 'dchgenergy engydchg'
      moved_energy: 'energy'

  - name: Arbin
    marks: ['testtime datapoint', 'testtime stepindex cycleindex', 'testtime chargecapacity']
    sheets: '(channel.\d+(?:-\d+)?)(_\d+)?'
    columns:
      temperature: '(aux)?temperature(c?\d+)? celltemperature'
      charged: 'chargecapacity'
      discharged: 'dischargecapacity'
      charged_energy: 'chargeenergy'
      discharged_energy: 'dischargeenergy'

  - name: Maccor
    marks: ['dpttime', 'rec|cyc md|state|es', 'amphr watthr']
    columns:
      time: 'testtime test'
      date: 'dpttime'
      step: 'step/'
      step_time: 'steptime step/.+'
      cycle: 'cyc cycle/c cycle cyclep'
      state: 'state md mode'
      temperature: 'temp\d* logtemp\d+'
      probe: 'aux\d+'
      ambient: 'evtemp'
      moved_charge: 'amphr mamphr cap capacity'
      moved_energy: 'watthr mwatthr ener energy'

  - name: BioLogic
    marks: ['ecell|ewe|eweece time']
    columns:
      voltage: 'ecell ewe eweece'
      current: 'i'
      step: 'ns'
      cycle: 'cyclenumber'
      charge: 'qqo'
      charged_energy: 'energy(we)?charge'
      discharged_energy: 'energy(we)?discharge'

  - name: Digatron
    marks: ['progtime|programtime|progrzeit|programmdauer']
    columns:
      time: 'progtime programtime progrzeit programmdauer'
      date: 'timestamp zeitstempel zeit'
      step: 'step schritt'
      step_time: 'steptime schrittzeit schrittdauer'
      cycle: 'cycle zyklus'
      state: 'status zustand'
      temperature: 'temperature logtemp\d+ temp\d*'
      charge: 'ahaccu ahakku capacity'
      energy: 'whaccu whakku energy'

  - name: Basytec
    marks: ['dataset|tstep|tset line|command']
    columns:
      step: 'line'
      step_time: 'tstep'
      cycle: 'cyccount'
      state: 'command'
      temperature: 't\d+'
      charge: 'ah'
      energy: 'wh'

  - name: Bitrode
    marks: ['totaltime loopcounter\d|amphours|dataacquisitionflag']
    columns:
      date: 'realtime'
      state: 'mode'
      temperature: 'temperaturea\d+'
      charge: 'amphours'
      energy: 'watthours'

  - name: Novonix
    marks: ['runtime potential']
    columns:
      step: 'stepnumber steptype'
      charge: 'capacity'
      energy: 'energy'

  - name: a plain table
    marks: []
    columns:
      time: >-
        testtime totaltime elapsedtime timeelapsed elapsed runtime time t seconds secs minutes hours
        relativetime zeit temps tiempo
      date: 'unixtime datetime dateandtime timestamp date epoch zeitstempel datum'
      voltage: >-
        voltage m?volts? (cell|battery|batt?|pack|terminal|measured)voltage voltagemeasured potential
        [uv] [uv](cell|batt?) spannung tension
      current: >-
        current m?amps (cell|battery|batt?|pack|measured)current currentmeasured i i(cell|batt?) strom
        courant
      temperature: >-
        (surface|cell|battery|batt?|pack)temp(erature)? temperature(measured)? temp temperatur
        t(cell|batt?|surf) temp(erature)?\d+
      probe: 't\d*'
      ambient: '(ambient|chamber|environment)(temp|temperature)? tamb'
      step_count: 'stepcount'
      step: 'stepindex stepid stepnumber step'
      step_time: 'steptime'
      cycle: 'cyclecount cycleindex cyclenumber cycleid cycle'
      state: 'state status mode steptype'
      charge: 'netcapacity netcharge'
      charged: 'charg(e|ing)capacity'
      discharged: 'discharg(e|ing)capacity'
      energy: 'netenergy'
      charged_energy: 'charg(e|ing)energy'
      discharged_energy: 'discharg(e|ing)energy'

# What a state column says, in the same form as a heading.
charging: 'c|(cc|cv|cp|cccv|cpcv)?(cha|chg|chrg|charge|charging)(cc|cv|cccv)?|lad'
discharging: 'd|(cc|cv|cp|cr|cccv|cpcv)?(dch|dchg|dis|discharge|discharging)(cc|cv|cccv)?|ela'
