from sumo_invcdf.report.data import ReportData


def render_page(data: ReportData) -> str:
    return ""
