@import java.util.List
@import monty.grader.similarity.*
@import monty.grader.text.*
@param Similarity similarity
!{List<Similarity.Family> families = similarity.families();}
@template.page(title = "Shared code", wide = true, body = @`
<header>
  <div>
    <p class="muted">For the teacher alone: this page shows students' code to whoever has it.</p>
    <h1>Shared code in ${Words.count(similarity.submissions(), "submission")}</h1>
  </div>
</header>
<p class="card">A match is evidence to read, not a verdict. Partners share code by right, and two students may have learnt from the same source. No mark has been changed.</p>
@for(String warning : similarity.warnings())
  <p class="card problem">Warning: ${Visible.line(warning)}.</p>
@endfor
<h2>${similarity.describe()}</h2>
@for(int i = 0; i < families.size(); i++)
  <p><a href="#family-${i + 1}">Family ${i + 1}</a>${families.get(i).team() ? " (one team)" : ""}: ${Visible.line(String.join(", ", families.get(i).members()))}</p>
@endfor
@for(String skipped : similarity.skipped())
  <p class="muted">${Visible.line(skipped)}</p>
@endfor
@for(int i = 0; i < families.size(); i++)
  <h2 id="family-${i + 1}">Family ${i + 1}: ${Words.count(families.get(i).members().size(), "submission")}</h2>
  @for(Similarity.Pair pair : families.get(i).pairs())
    !{String title = Visible.line(pair.first() + " and " + pair.second()) + ": " + pair.percent() + "% shared" + (pair.team() ? ", as one team" : "");}
    @if(pair.passages().isEmpty())
      <p>${title}</p>
    @else
      <details class="card" open="${pair == families.get(i).pairs().get(0)}">
        <summary>${title}</summary>
        @for(Passage passage : pair.passages())
          <div class="pair">
            @template.side(pair.first(), passage.first())
            @template.side(pair.second(), passage.second())
          </div>
        @endfor
      </details>
    @endif
  @endfor
@endfor
`)
