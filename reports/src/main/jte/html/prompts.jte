@param Page page
!{var answers = page.answers();}
@if(!answers.items().isEmpty())
<section id="prompts">
  <h2>Prompts</h2>
  <table class="dense">
    <thead><tr><th>Question</th><th>Answer</th><th>Given by</th><th class="figure">At</th></tr></thead>
    <tbody>
    @for(int i = 0; i < answers.items().size(); i++)
    !{var answer = answers.items().get(i);}
    @template.html.gap(answers, i, 4, "events.jsonl")
    <tr>
      <td class="prose">${page.text(answer.question())}</td>
      <td><strong>${page.brief(answer.answer())}</strong></td>
      <td>${answer.scripted() ? "the scenario" : answer.answer().equals("none") ? "nobody" : "the operator"}</td>
      <td class="figure">@template.html.moment(page, answer.timeSeconds())</td>
    </tr>
    @endfor
    </tbody>
  </table>
</section>
@endif
