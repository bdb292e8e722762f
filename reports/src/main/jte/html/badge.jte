@import dev.cellrig.reports.verdict.Verdict
@param Verdict verdict
!{String shape = switch (verdict) {
  case PASS -> "M5.5 10.5l3 3 6-6.5";
  case FAIL -> "M6.5 6.5l7 7m0-7l-7 7";
  case INCONCLUSIVE -> "M7.4 7.6a2.6 2.6 0 1 1 3.8 2.3c-.8.4-1.2.8-1.2 1.5M10 14.6v.1";
  case ABORTED -> "M8 6.5v7m4-7v7";
  case ERROR -> "M10 5.5v5.5M10 14.4v.1";
};}
<span class="badge ${verdict}"><svg viewBox="0 0 20 20" aria-hidden="true"><circle cx="10" cy="10" r="10"></circle><path d="${shape}"></path></svg>${verdict}</span>
