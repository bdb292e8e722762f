@param Page page
!{var steps = page.steps();}
@if(!steps.items().isEmpty())
<section id="steps">
  <h2>Steps <small>${Figures.count(steps.items().size() + steps.omitted())}</small></h2>
  <div class="scroll" tabindex="0">
    <table class="dense">
      <thead><tr><th class="figure">No.</th><th>Step</th><th class="figure">Start</th><th class="figure">Duration</th><th>Why it ended</th></tr></thead>
      <tbody>
      @for(int i = 0; i < steps.items().size(); i++)
      !{Step step = steps.items().get(i);}
      @template.html.gap(steps, i, 5, "events.jsonl")
      <tr>
        <td class="figure index">${step.number()}</td>
        <td class="prose">${page.text(step.text())}@if(!step.tags().isEmpty()) <span class="tag">${page.brief(step.tags())}</span>@endif</td>
        @if(page.plotted())
        <td class="figure"><a href="#timeline" data-step="${step.number()}" title="Show on the plots">${Figures.duration(step.startSeconds())}</a></td>
        @else
        <td class="figure">${Figures.duration(step.startSeconds())}</td>
        @endif
        <td class="figure">${Figures.duration(step.endSeconds() - step.startSeconds())}</td>
        <td class="prose ended">${page.text(step.whyEnded())}</td>
      </tr>
      @endfor
      </tbody>
    </table>
  </div>
  @if(steps.omitted() > 0)
  <p class="remark">Only the first and the last steps are listed; all are in <code>events.jsonl</code>.</p>
  @endif
</section>
@endif
