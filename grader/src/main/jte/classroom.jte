@import java.util.List
@import monty.grader.report.html.*
@import monty.grader.result.*
@import monty.grader.text.*
@param Header header
@param ClassSummary summary
@param int page
@param int pages
!{List<ClassSummary.Row> rows = summary.rows; int size = ClassPages.ROWS_PER_PAGE;}
@template.page(title = header.title() + ": class", wide = true, body = @`
<header>
  <div>
    <p class="muted">${Visible.line(header.title())}${header.shard().count() > 1 ? ", shard " + header.shard() : ""}${header.deadline() == null ? "" : ", due " + header.deadline()}</p>
    <h1>${Words.count(rows.size(), "submission")}</h1>
  </div>
  <p>Median <span class="score">${Points.format(summary.median())}%</span></p>
</header>
@if(header.partial().isPresent())
  <p class="card problem">${Visible.line(header.partial().get())}.</p>
@endif
@template.doubts(header)
@if(header.toolchain() != null)
  @for(String warning : header.toolchain().warnings())
    <p class="card problem">Warning: ${Visible.line(warning)}.</p>
  @endfor
@endif
@for(String doubt : summary.doubts)
  <p class="card problem">${Visible.line(doubt)}.</p>
@endfor
@if(!summary.changes.isEmpty() && page == 1)
  <details class="card" open="${summary.changes.size() <= 20}">
    <summary>${Words.count(summary.changes.size(), "score")} changed since the last run</summary>
    <ul class="ids">
    @for(ScoreChange change : summary.changes)
      <li>${Visible.line(change.name())}: ${change.describe()}</li>
    @endfor
    </ul>
  </details>
@endif
@if(!summary.commonest().isEmpty() && page == 1)
  <h2>Commonest problems</h2>
  <div class="columns">
  @for(ClassSummary.Common common : summary.commonest())
    <section class="card problem">
      <h3>${Visible.line(common.title())}</h3>
      <details>
        <summary>${Words.count(common.students().size(), "submission")}</summary>
        <ul>
        @for(ClassSummary.Row row : common.students())
          <li><a href="${row.folder()}index.html">${Visible.line(row.student().name())}</a></li>
        @endfor
        </ul>
      </details>
      @if(!common.script().isEmpty())
        <pre>${Visible.lines(common.script())}</pre>
      @endif
    </section>
  @endfor
  </div>
@endif
<h2>Scores and builds</h2>
<div class="columns">
  <section class="card">
    <table>
      <caption>Students by score</caption>
      @for(int band = ClassSummary.BANDS - 1; band >= 0; band--)
        <tr>
          <th scope="row" class="number">${summary.rangeOf(band)}</th>
          <td><meter max="${summary.tallestBand()}" value="${summary.band(band)}" aria-hidden="true"></meter></td>
          <td class="number">${summary.band(band)}</td>
        </tr>
      @endfor
    </table>
  </section>
  @template.counts("Build outcomes", summary.builds())
</div>
<h2>Students</h2>
@if(pages > 1)
  <nav aria-label="Pages">
  @for(int other = 1; other <= pages; other++)
    !{String from = "from " + Visible.line(rows.get((other - 1) * size).student().name());}
    @if(other == page)
      <b aria-current="page">${from}</b>
    @else
      <a href="${ClassPages.pageName(other)}">${from}</a>
    @endif
  @endfor
  </nav>
@endif
<div class="card scroll" tabindex="0" role="region" aria-label="Students by task">
  <table class="grid">
    <caption>Percent of each task's points</caption>
    <thead>
      <tr>
        <th scope="col">Student</th>
        <th scope="col" class="number">Score</th>
        @for(Task task : summary.tasks)
          <th scope="col" class="number"><span>${Visible.line(task.title())}</span></th>
        @endfor
      </tr>
    </thead>
    <tbody>
    @for(ClassSummary.Row row : rows.subList((page - 1) * size, Math.min(rows.size(), page * size)))
      <tr>
        <th scope="row"><a href="${row.folder()}index.html">${Visible.line(row.student().name())}</a>${row.student().id() == null ? "" : " " + Visible.line(row.student().id())}${row.remarks()}@if(row.result().revision().commit() != null) <code class="muted">${Revision.shorten(row.result().revision().commit())}</code>@endif</th>
        <td><b>${row.result().hasGrade() ? Points.format(row.result().score()) : "–"}</b></td>
        @for(byte percent : row.percents())<td class="${percent == 100 ? "good" : percent > 0 ? "part" : "bad"}">${percent < 0 ? "–" : Byte.toString(percent)}</td>@endfor
      </tr>
    @endfor
    </tbody>
  </table>
</div>
@template.toolchain(header)
`)
