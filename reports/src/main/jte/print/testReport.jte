@import dev.cellrig.reports.conformity.*
@param TestReport report
@param String style
!{Specification spec = report.specification;}
!{Assessment assessment = report.assessment;}
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
<title>Test report ${spec.identifier()}</title>
$unsafe{"<style>" + style + "</style>"}
</head>
<body>
<div class="head">@if(assessment.isRehearsal())<div class="rehearsal">REHEARSAL: holds virtual or simulated runs, which say nothing of a real item</div>@endif</div>
<div class="foot">Test report ${spec.identifier()}</div>

<p class="kicker">Test report ${spec.identifier()}</p>
<h1>${spec.title()}</h1>
<div class="conclusion ${assessment.verdict().name()}">
  <p class="verdict">${assessment.verdict().name()}@if(assessment.isRehearsal()) in rehearsal@endif</p>
  <p>${assessment.tally()}. ${report.conclusion()}</p>
</div>
<table class="facts">
  <tr><th>Laboratory</th><td>${TestReport.stated(spec.laboratory())}</td></tr>
  <tr><th>Place of test</th><td>${TestReport.stated(spec.place())}</td></tr>
  <tr><th>Customer</th><td>${TestReport.stated(spec.customer())}</td></tr>
  <tr><th>Design</th><td>${spec.item().design()}</td></tr>
  <tr><th>Description</th><td>${TestReport.stated(spec.item().description())}</td></tr>
  <tr><th>Items tested</th><td>${report.samples()}</td></tr>
  <tr><th>Condition</th><td>${TestReport.stated(spec.item().condition())}</td></tr>
  <tr><th>Date of receipt</th><td>${TestReport.stated(spec.item().received())}</td></tr>
  <tr><th>Date of test</th><td>${report.testDays()}</td></tr>
  <tr><th>Date of issue</th><td>${report.issue.day()}</td></tr>
  <tr><th>Specification</th><td>${spec.title()}</td></tr>
  <tr><th>Decision rule</th><td>@for(DecisionRule rule : report.rules())<p><b>${TestReport.capital(rule.label())}.</b> ${rule.meaning()}</p>@endfor</td></tr>
  <tr><th>Deviations from the method</th><td>@for(String deviation : spec.deviations())<p>${deviation}</p>@endfor @if(spec.deviations().isEmpty())None stated@endif</td></tr>
  <tr><th>Authorised by</th><td>${TestReport.stated(spec.authorisedBy())}</td></tr>
</table>
<p>The results relate only to the items tested. This is a test report: it claims no accreditation, and no conformity to any standard that a method is modelled on.</p>
@if(!assessment.flags().isEmpty())
<h2>Flags</h2>
<ul class="flags">@for(String flag : assessment.flags())<li>${TestReport.capital(flag)}.</li>@endfor</ul>
@endif

<h2 class="page">1. Requirements and verdicts</h2>
<p>Each line shows the value that came nearest to failing, with its expanded uncertainty (k = 2). Section 2 has every run.</p>
<table class="grid">
  <thead><tr><th style="width: 8%">Id</th><th style="width: 27%">Requirement</th><th style="width: 9%">Samples</th><th style="width: 13%">Run</th><th style="width: 18%">Measured</th><th style="width: 11%">Limit</th><th style="width: 14%">Verdict</th></tr></thead>
  <tbody>
  @for(FindingView view : report.findings())
  !{var nearest = view.nearest();}
  <tr>
    <td><b>${view.requirement().id()}</b></td><td>${view.requirement().text()}</td><td>${view.finding().samples()}@if(view.finding().samples() < view.requirement().samples()) of ${view.requirement().samples()}@endif</td>
    @if(nearest.isPresent())
    <td>${nearest.get().attempt().run().name()}</td><td>${nearest.get().stated().value()}</td><td>${nearest.get().stated().limit()}</td>
    @else
    <td>–</td><td>${view.withoutValue()}</td><td>–</td>
    @endif
    <td class="mark ${view.finding().conformity().verdict().name()}">${view.finding().conformity().label()}</td>
  </tr>
  @endfor
  </tbody>
</table>

<h2>2. Results</h2>
@for(FindingView view : report.findings())
@template.print.finding(view)
@endfor

@template.print.methods(report)

@if(!report.plotted().isEmpty())
<h2 class="tall">7. Plots</h2>
<p>Readings at the terminals, against the time from each run's start. Positive current charges.</p>
@for(TestReport.Plotted plotted : report.plotted())
@template.print.plots(plotted)
@endfor
@endif

<div class="together">
<h2>${report.plotted().isEmpty() ? 7 : 8}. Integrity and authorisation</h2>
<p>This report belongs to a folder that holds every input and all raw data, listed with their SHA-256 in SHA256SUMS. The command “cellrig verify” checks them, and computes the verdicts again. It was written by cellrig ${report.issue.version()}.</p>
@if(report.issue.signer().isEmpty())
<p>The folder is not signed.</p>
@else
<p>That list is signed with the Ed25519 key whose fingerprint is<br/>${report.issue.signer()}</p>
@endif
<p>Authorised by: ${TestReport.stated(spec.authorisedBy())}</p>
<p class="end">End of test report ${spec.identifier()}</p>
</div>
</body>
</html>
