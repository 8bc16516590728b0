"""Long work as rows in the database, run by Celery or, without a broker, by the server itself.

An app declares its work in its own `jobs.py`:

    @job_kind("reports.export", _("Export grades"), role=Role.TUTOR)
    def export(run: Run) -> None:
        run.progress(done, total)
        run.attach("grades.xlsx", content_type, content)

A view calls `services.enqueue(export, user, course, arguments)` and redirects to the job that it returns.
A job may be started again after a crash, so it must be safe to repeat: see `Run.step`.
In a test, `running.run_due_jobs()` does the waiting work.
"""
