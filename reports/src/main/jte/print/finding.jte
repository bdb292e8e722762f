@import dev.cellrig.reports.conformity.*
@import dev.cellrig.reports.uncertainty.Budget
@param FindingView view
!{Finding finding = view.finding();}
<div class="together finding">
<h3>${view.requirement().id()}: ${view.requirement().text()}</h3>
<table class="facts">
  <tr><th>Source</th><td>${view.requirement().source()}</td></tr>
  <tr><th>Method</th><td>${view.requirement().setup().scenario()}</td></tr>
  <tr><th>Criterion</th><td>@for(String criterion : view.criteria())<p>${criterion}</p>@endfor</td></tr>
  @if(!view.requirement().checks().isEmpty())<tr><th>Decision rule</th><td>${TestReport.capital(view.rule())}</td></tr>@endif
  <tr><th>Verdict</th><td><span class="mark ${finding.conformity().verdict().name()}">${finding.conformity().label()}</span>: ${finding.message()}.</td></tr>
</table>
@if(!finding.attempts().isEmpty())
<table class="grid">
  <thead><tr><th style="width: 19%">Run</th><th style="width: 12%">Sample</th><th style="width: 29%">Measured</th><th style="width: 13%">Limit</th><th style="width: 12%">Guard band</th><th style="width: 15%">Result</th></tr></thead>
  <tbody>
  @for(Attempt attempt : finding.attempts())
  !{var values = Stated.of(attempt);}
  !{boolean explained = values.isEmpty() || attempt.conformity().orElse(Conformity.FAIL) != Conformity.PASS;}
  @for(int i = 0; i < values.size() + (explained ? 1 : 0); i++)
  <tr class="${i == 0 ? "first" : "more"}">
    <td>@if(i == 0)${attempt.run().name()}@endif</td><td>@if(i == 0)${attempt.run().sample()}@endif</td>
    @if(i < values.size())
    <td>@if(view.hasSeveralChecks())<span class="quiet">${values.get(i).check()}</span><br/>@endif${values.get(i).value()}</td><td>${values.get(i).limit()}</td><td>${view.band(values.get(i))}</td>
    @else
    <td colspan="3">${TestReport.capital(attempt.message())}.@if(attempt.conformity().isEmpty()) The run's own verdict is ${attempt.run().verdict().name()}.@endif</td>
    @endif
    <td class="mark ${attempt.conformity().map(one -> one.verdict().name()).orElse("quiet")}">@if(i == 0)${attempt.conformity().map(Conformity::label).orElse("Does not count")}@endif</td>
  </tr>
  @endfor
  @endfor
  </tbody>
</table>
@endif
@if(view.nearest().filter(one -> !one.stated().measurand().budget().parts().isEmpty()).isPresent())
!{Stated stated = view.nearest().get().stated();}
!{Budget budget = stated.measurand().budget();}
<p class="caption">Uncertainty budget of ${stated.value()} in ${view.nearest().get().attempt().run().name()}</p>
<table class="grid budget">
  <thead><tr><th style="width: 31%">Reading</th><th style="width: 22%">Error</th><th style="width: 13%">Bound</th><th style="width: 14%">Distribution</th><th style="width: 20%">Standard uncertainty</th></tr></thead>
  <tbody>
  @for(Budget.Part part : budget.parts())
  <tr><td>${part.reading()}@if(!part.instrument().isEmpty()), by ${part.instrument()}@endif</td><td>${FindingView.cause(part)}</td><td>± ${part.bound().toString()}</td><td>${FindingView.distribution(part)}</td><td>${stated.difference(part.standard())}</td></tr>
  @endfor
  <tr><td colspan="4">Combined: ${stated.difference(budget.standard())}. Expanded, with k = 2:</td><td><b>${stated.difference(budget.expanded())}</b></td></tr>
  </tbody>
</table>
@endif
</div>
